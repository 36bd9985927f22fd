// Windows' own builds of Node and of the dependencies, under Wine. They are on drive T:, and the package among them.
import { spawnSync } from 'node:child_process';
import { copyFileSync, cpSync, existsSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import xterm from '@xterm/headless';
import { has, needs } from '../../support/needs.js';
import { inPty, program, root } from '../../support/pty.js';

const drive = join(root, '.cache/platforms/windows');
const prefix = join(root, '.cache/platforms/wine');
const wineEnv = { WINEPREFIX: prefix, WINEDEBUG: '-all', WINEDLLOVERRIDES: 'mscoree=;mshtml=' };
const wine = (command: string, ...args: string[]) =>
  spawnSync(command, args, { env: { ...process.env, ...wineEnv }, stdio: 'ignore' });

/** Where the commands run, as Windows names it, and as Linux does. */
export const HOME = 'T:\\My Apps (é)';
export const home = join(drive, 'My Apps (é)');
export const driveC = join(prefix, 'drive_c');
export const DIST = 'T:\\node_modules\\tessera-tui\\dist';

beforeAll(() => {
  needs('wine', 'wineserver');
  if (!existsSync(join(prefix, 'dosdevices/t:'))) {
    wine('wine', 'winecfg', '-v', 'win10');
    symlinkSync(drive, join(prefix, 'dosdevices/t:'));
    wine('wineserver', '--wait');
  }
  // It stays between the tests, as its start takes seconds.
  wine('wineserver', '--persistent=60');
  const installed = join(drive, 'node_modules/tessera-tui');
  for (const folder of [installed, home]) rmSync(folder, { recursive: true, force: true });
  for (const name of ['dist', 'package.json']) cpSync(join(root, name), join(installed, name), { recursive: true });
  copyFileSync(join(root, 'test/platforms/heavy/copy-output.cjs'), join(drive, 'copy-output.cjs'));
  write('package.json', '{ "type": "module" }');
}, 300_000);

afterAll(() => has('wineserver') && wine('wineserver', '--kill'));

export function write(name: string, text: string): string {
  mkdirSync(dirname(join(home, name)), { recursive: true });
  writeFileSync(join(home, name), text);
  return name;
}

let count = 0;

/** Writes a program with the common imports, and returns its name. */
export const windowsProgram = (source: string): string => write(`${++count}.js`, readFileSync(program(source), 'utf8'));

/** Runs a line of cmd in a console. `text` is what a terminal makes of Node's output. */
export function inWindows(line: string, { node = 20, env = {}, columns = 80, answers = true } = {}) {
  const [copy, batch] = [join(home, `${++count}.out`), `${count}.cmd`];
  writeFileSync(copy, '');
  write(batch, `@echo off\r\n${line}\r\necho status=%errorlevel%=\r\nset /p typed=\r\necho typed=[%typed%]\r\n`);
  const pty = inPty(`exec env -u TERM wine cmd /c ${batch}`, {
    cwd: home,
    columns,
    replyDelay: Number.POSITIVE_INFINITY,
    env: {
      ...wineEnv,
      WINEPATH: `T:\\node_modules\\node-${node}\\bin;${HOME}\\bin`,
      NODE_OPTIONS: '--require T:/copy-output.cjs',
      OUTPUT_COPY: `${HOME}\\${count}.out`,
      ...env,
    },
  });
  const terminal = new xterm.Terminal({ cols: columns, rows: 12, convertEol: true, allowProposedApi: true });
  if (answers) terminal.onData((reply) => pty.write(reply));
  let [read, unparsed] = [0, 0];
  const text = () => {
    const { active } = terminal.buffer;
    const rows = Array.from({ length: active.length }, (_, y) => active.getLine(y).translateToString(true).trimEnd());
    return rows.join('\n').trimEnd();
  };
  const caughtUp = () => {
    const all = readFileSync(copy);
    if (all.length > read) {
      unparsed++;
      terminal.write(all.subarray(read), () => unparsed--);
    }
    read = all.length;
    return unparsed === 0;
  };
  const until = (condition: () => unknown) =>
    pty
      .until(() => caughtUp() && condition(), 150_000)
      .catch((error) => Promise.reject(new Error(`${error.message}\nNode has written:\n${text()}`)));
  const findStatus = () => /status=(-?\d+)=/.exec(pty.all().join(''))?.[1];
  return {
    terminal,
    text,
    until,
    write: pty.write,
    output: () => readFileSync(copy, 'utf8'),
    shows: (part: string) => until(() => text().includes(part)),
    status: () => until(findStatus).then(() => Number(findStatus())),
    /** What cmd finds typed at its prompt afterwards. */
    async leftAtPrompt(): Promise<string> {
      const find = () => /typed=\[(.*?)end/.exec(pty.all().join(''))?.[1];
      pty.write('end');
      // Until cmd has begun to read, the PTY turns Enter into a line feed.
      await until(() => find() !== undefined || void pty.write('\r'));
      return find();
    },
  };
}
