import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { needs } from './support/needs.js';
import { inPty, node, root } from './support/pty.js';

const picker = node(join(root, 'apps/examples/dist/picker.js'));
const FILES = String.raw`printf 'README.md\nsrc/list.tsx\nsrc/table.tsx'`;
/** Shows the status, and all that went to stdout in brackets. */
const pick = (producer: string) => inPty(`echo before; out=$(${picker} < <(${producer})); echo "$? [$out]"`);

test('it prints only the choice, and leaves nothing else on the screen', async () => {
  const app = pick(FILES);
  await app.shows(' 3/3');
  app.write('tsx\x1b[B\r');
  await app.exit();
  expect(app.text()).toBe('before\n0 [src/table.tsx]');
});

test.each([
  ['Escape', '\x1b', 130],
  ['Ctrl+C', '\x03', 130],
  ['Enter with no match', 'zzz\r', 1],
])('%s prints nothing', async (_, keys, status) => {
  const app = pick(FILES);
  await app.shows(' 3/3');
  app.write(keys);
  await app.exit();
  expect(app.text()).toBe(`before\n${status} []`);
});

test('empty input is no match', async () => {
  const app = pick('true');
  await app.exit();
  expect(app.text()).toBe('before\n1 []');
});

test('a line can be chosen while more are coming', async () => {
  const app = pick('while echo again; do sleep 0.05; done 2>/dev/null');
  await app.shows('› again');
  app.write('\r');
  await app.exit();
  expect(app.text()).toBe('before\n0 [again]');
});

test('the bytes of the line come out as they went in', async () => {
  const app = inPty(String.raw`printf '\033[31m\303\251\377\n' | ${picker} | od -An -tx1`);
  await app.shows('› é');
  app.write('\r');
  await app.exit();
  expect(app.text()).toBe(' 1b 5b 33 31 6d c3 a9 ff 0a');
});

test('without a pipe it lists the files below, but none that git ignores and none through a link', async () => {
  needs('git');
  const cwd = mkdtempSync(join(tmpdir(), 'tessera-'));
  try {
    execFileSync('git', ['init', '-q'], { cwd });
    for (const folder of ['src', 'dist']) mkdirSync(join(cwd, folder));
    writeFileSync(join(cwd, '.gitignore'), 'dist\n');
    writeFileSync(join(cwd, 'dist/built'), '');
    writeFileSync(Buffer.from(join(cwd, 'src/q\n\xff'), 'latin1'), '');
    symlinkSync('..', join(cwd, 'src/loop'));
    const app = inPty(`${picker} | od -An -c`, { cwd });
    await app.shows(/[^…] 3\/3/);
    app.write('q\r');
    await app.exit();
    expect(app.text().trim().split(/ +/)).toEqual(['s', 'r', 'c', '/', 'q', '\\n', '377', '\\n']);
  } finally {
    rmSync(cwd, { recursive: true });
  }
});
