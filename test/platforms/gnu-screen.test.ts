// The built package in GNU screen, which reads our output with a parser of its own and draws it again.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { needs } from '../support/needs.js';
import { inPty, node, program } from '../support/pty.js';

const folder = mkdtempSync(join(tmpdir(), 'tessera-'));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

function inScreen(command: string) {
  needs('screen');
  // Without autodetach, the session ends with its terminal, also after a failure.
  writeFileSync(join(folder, 'screenrc'), 'autodetach off\nstartup_message off\n');
  const env = { SCREENDIR: folder, COLORTERM: 'truecolor' };
  return inPty(`exec screen -U -c screenrc bash -c '${command}'`, { cwd: folder, env });
}

test('an inline app redraws in place, and leaves its last frame between what came before and after', async () => {
  const path = program(`
    function App() {
      const [count, setCount] = useState(0);
      useInput((_, key) => key.upArrow && setCount(count + 1));
      return <Box borderStyle="single" width={11}><Text>count {count}</Text></Box>;
    }
    render(<App />);`);
  const screen = (count: number) => `before\n┌─────────┐\n│count ${count}  │\n└─────────┘`;
  const app = inScreen(`echo before; ${node(path)}; echo "ended $?"; read`);
  await app.shows(screen(0));
  app.write('\x1b[A');
  await app.shows(screen(1));
  app.write('\x03');
  await app.shows('ended');
  expect(app.text()).toBe(`${screen(1)}\nended 0`);
  app.write('\r');
  expect(await app.exit()).toBe(0);
});

test.each(['', 'env -u STY TERM=screen'])(
  'run as "%s app", nothing is misread or printed, and a long copy gets out',
  async (prefix) => {
    const path = program(`
    function App() {
      const { copy } = tessera.useClipboard();
      const [state, setState] = useState('ready');
      tessera.useTitle('猫'.repeat(600));
      useInput(() => copy('lorem ipsum '.repeat(500)).then(() => setState('copied')));
      return <Text color="#cdd6f4" backgroundColor="#1e1e2e" href={'https://example.com/' + 'x'.repeat(900)}>{state}</Text>;
    }
    render(<App />);`);
    const app = inScreen(`${prefix} ${node(path)}`);
    await app.shows('ready');
    app.write('c');
    await app.shows('copied');
    const cell = app.terminal.buffer.active.getLine(0).getCell(0);
    expect([app.text(), cell.getBgColor() >= 16, cell.isDim()]).toEqual(['copied', true, 0]);
    expect(app.output).toContain(`\x1b]52;c;${btoa('lorem ipsum '.repeat(500))}\x07`);
  },
);

test('italics, which it would show as inverse video, are plain', async () => {
  const app = inScreen(`${node(program('render(<Text italic>slanted</Text>);'))}; read`);
  await app.shows('slanted');
  expect(app.terminal.buffer.active.getLine(0).getCell(0).isInverse()).toBe(0);
});
