/** @isolated */
// test/platforms/heavy/windows.test.ts gives the quoting to Windows' own Node and to cmd.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { needs } from '../../../test/support/needs.js';
import { pretendPlatform } from '../../../test/support/pretend-platform.js';
import { findCommand } from './find-command.js';
import { resolveCommand, runCommand } from './start-command.js';
import { quoteForProgram, splitCommandLine } from './windows-command-line.js';

const cwd = mkdtempSync(join(tmpdir(), 'tessera-'));
afterAll(() => rmSync(cwd, { recursive: true, force: true }));
for (const file of [
  'git.exe',
  'a;b/npm',
  'a;b/npm.cmd',
  'a;b/notes.js',
  'c/npm.exe',
  'c/git.exe/x',
  'c/python3.12.exe',
]) {
  mkdirSync(dirname(join(cwd, file)), { recursive: true });
  writeFileSync(join(cwd, file), '');
}

describe('on Windows', () => {
  beforeEach(() => pretendPlatform('win32'));
  const env = { Path: `"${cwd}/a;b";;${cwd}/c`, PATHEXT: '.COM;.EXE;.BAT;.CMD;.JS' };

  test.each([
    ['npm', 'a;b/npm.cmd'],
    ['npm.exe', 'c/npm.exe'],
    ['python3.12', 'c/python3.12.exe'],
    ['./git', 'git.exe'],
    ['git', undefined],
    ['notes', undefined],
  ])('%s is found as %s', (name, file) => expect(findCommand(name, { env, cwd })).toBe(file && join(cwd, file)));

  test('PATH replaces Path', () => {
    const launch = resolveCommand('npm', [], { env: { ...env, PATH: `${cwd}/c` } });
    expect(launch).toEqual({ file: join(cwd, 'c/npm.exe'), args: '', env: { PATH: `${cwd}/c`, PATHEXT: env.PATHEXT } });
  });

  test('a batch file is refused a line break, at which cmd would drop the rest', () => {
    expect(() => resolveCommand('npm', ['a\nb'], { env })).toThrow('cannot be given a line break, as in "a\\nb"');
  });

  test("a batch file's arguments stay inside quotes, and name no variable", () => {
    const { args } = resolveCommand('npm', ['a', 'b" & c', '%PATH%'], { env });
    expect(args).toBe(`/d /e:on /v:off /s /c ""${cwd}/a;b/npm.cmd" a "b"" & c" "%%cd:~,%PATH%%cd:~,%""`);
  });

  test('arguments are quoted for the C runtime', () => {
    const args = ['a\\b', '', 'a b\\', 'a"b', 'a\\"b'];
    expect(args.map(quoteForProgram).join(' ')).toBe(String.raw`a\b "" "a b\\" "a\"b" "a\\\"b"`);
  });

  test.each([
    ['code --wait', ['code', '--wait']],
    ['"C:\\Program Files\\vim.exe" -c "set tw=0"', ['C:\\Program Files\\vim.exe', '-c', 'set tw=0']],
    ["'C:/Program Files/npp.exe' -multiInst", ['C:/Program Files/npp.exe', '-multiInst']],
    ["%Apps%\\o'neil\\ed.exe %none% & x", ["C:\\My Apps\\o'neil\\ed.exe", '%none%', '&', 'x']],
  ])('the words of %s', (line, words) => expect(splitCommandLine(line, { APPS: 'C:\\My Apps' })).toEqual(words));
});

describe('runCommand', () => {
  beforeAll(() => needs('sh', 'cat'));

  test('gives input, and takes output', async () => {
    expect(await runCommand('sh', ['-c', 'printf %s "$0"; cat', '$(a) "b"'], { input: '漢' })).toBe('$(a) "b"漢');
  });

  test('says why a command has failed', async () => {
    await expect(runCommand('no-such-command', [])).rejects.toThrow('"no-such-command" was not found');
    const failure = { message: 'sh -c has failed.\nwhy', code: 3 };
    await expect(runCommand('sh', ['-c', 'echo why >&2; exit 3'])).rejects.toMatchObject(failure);
  });

  test('can be called off while the command starts', async () => {
    const controller = new AbortController();
    const running = runCommand('sh', ['-c', 'while :; do :; done'], { signal: controller.signal });
    controller.abort(new Error('enough'));
    await expect(running).rejects.toThrow('enough');
  });
});
