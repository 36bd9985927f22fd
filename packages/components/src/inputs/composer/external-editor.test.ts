import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { needs } from '../../../../../test/support/needs.js';
import { inPty, node, program } from '../../../../../test/support/pty.js';
import { runs } from '../../../../../test/support/runs.js';

const folder = mkdtempSync(join(tmpdir(), 'tessera-'));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

const CHAT = `
import { writeFileSync } from 'node:fs';
import { Composer } from 'tessera-tui/components';
function Chat() {
  const [sent, setSent] = useState([]);
  const send = (text) => {
    writeFileSync(process.env.SENT, JSON.stringify([...sent, text]));
    setSent([...sent, text]);
  };
  return <><Text>sent {sent.length}.</Text><Composer autoFocus onSubmit={send} /></>;
}
render(<Chat />, { alternateScreen: process.env.SCREEN === 'alternate' });
`;
const LOG = Array.from({ length: 40 }, (_, line) => `line ${line}`).join('\n');
const pasted = (text) => `\x1b[200~${text}\x1b[201~`;

async function start(env, before = '') {
  const home = mkdtempSync(join(folder, 'run-'));
  // A shell that read the path would trip over this name.
  const [TMPDIR, SENT] = [join(home, `it's "$(tmp)"`), join(home, 'sent')];
  mkdirSync(TMPDIR);
  const app = inPty(`echo shell; ${before}${node(program(CHAT))}`, { env: { TMPDIR, SENT, HOME: home, ...env } });
  await app.shows('sent 0.');
  let count = 0;
  async function submit() {
    app.write('\r');
    await app.shows(`sent ${++count}.`);
    expect(readdirSync(TMPDIR)).toEqual([]);
    return JSON.parse(readFileSync(SENT, 'utf8')).at(-1);
  }
  return { app, submit };
}

function script(name, body) {
  writeFileSync(join(folder, name), body);
  return `sh '${join(folder, name)}'`;
}

test('Vim edits the whole draft, also with piped input, and one undo takes that back', async () => {
  needs('vim');
  const { app, submit } = await start(
    { VISUAL: "vim -u NONE -i NONE -n --cmd 'set shortmess=atF'", EDITOR: 'false' },
    'echo piped | ',
  );
  app.write(`see ${pasted(LOG)}\x07`);
  await app.shows('line 5');
  app.write('iplease \x1b:wq\r');
  await app.shows('» please see [Pasted 40 lines]');
  expect(app.text()).toBe('shell\nsent 0.\n» please see [Pasted 40 lines]');
  app.write('\x1a');
  await app.shows('» see [Pasted 40 lines]');
  app.write('\x1bz');
  expect(await submit()).toBe(`please see ${LOG}`);
});

test('any draft comes back from the editor with only its change', async () => {
  needs('sh', 'cat');
  const EDITOR = script('prepend', `{ printf 'ok:'; cat "$1"; } > "$1.new" && mv "$1.new" "$1"`);
  const { app, submit } = await start({ EDITOR, SCREEN: 'alternate' });
  const piece = fc.constantFrom(
    'a',
    ' ',
    '\n',
    '\t',
    '界',
    '👨‍👩‍👧',
    'é',
    '\\',
    '$(x)',
    '$&',
    LOG,
    `${LOG}\n`,
    'z'.repeat(5000),
  );
  for (const pieces of fc.sample(fc.array(piece, { maxLength: 5 }), runs(8))) {
    app.write(`${pieces.map(pasted).join('')}\x07`);
    await app.shows('ok:');
    expect(await submit()).toBe(`ok:${pieces.join('')}`);
  }
}, 600_000);

test('an editor that fails, is interrupted or is missing leaves the draft, and the app goes on', async () => {
  needs('sh', 'cat');
  const marker = join(folder, 'tried');
  const EDITOR = script(
    'failing',
    `echo lost > "$1"; [ -e '${marker}' ] || { : > '${marker}'; exit 3; }; echo waiting; exec cat`,
  );
  const { app, submit } = await start({ EDITOR });
  app.write('draft\x07');
  await app.shows(/status\s+3/);
  expect(existsSync(marker)).toBe(true);
  app.write('\x07');
  await app.shows('waiting');
  app.write('\x03');
  await app.shows(/status\s+130|SIGINT/);
  expect(await submit()).toBe('draft');

  const other = await start({ EDITOR: 'no-such-editor' });
  other.app.write('draft\x07');
  await other.app.shows('The editor "no-such-editor" was not found.');
  expect(await other.submit()).toBe('draft');
});
