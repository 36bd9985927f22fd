import { inPty, node } from './support/pty.js';

const picker = node('apps/examples/dist/picker.js');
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

test('without a pipe it says how it is used', async () => {
  const app = inPty(picker, { columns: 80 });
  expect(await app.exit()).toBe(2);
  expect(app.text()).toBe('picker: pipe some lines in, as in `git ls-files | picker`');
});
