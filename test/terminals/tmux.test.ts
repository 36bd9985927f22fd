// The inline screen in a real tmux, which rewraps and keeps history in its own way.
import { execFileSync } from 'node:child_process';
import { needs } from '../support/needs.js';
import { cleanEnv, node, program, until } from '../support/pty.js';

const socket = `tessera-test-${process.pid}`;
const tmux = (...args) =>
  execFileSync('tmux', ['-u', '-f', '/dev/null', '-L', socket, ...args], { encoding: 'utf8', env: cleanEnv });
let sessions = 0;

function start(command, columns, rows) {
  const name = `s${sessions++}`;
  tmux('new-session', '-d', '-s', name, '-x', String(columns), '-y', String(rows), `${command}; echo ended; read`);
  const all = () => tmux('capture-pane', '-p', '-S', '-', '-t', name).trimEnd().split('\n');
  return {
    all,
    shows: (text) =>
      until(
        () => all().includes(text),
        () => all().join('\n'),
      ),
    press: (key) => tmux('send-keys', '-t', name, key),
    resize: (width) => tmux('resize-window', '-t', name, '-x', String(width)),
  };
}

const numbered = (prefix, count) => Array.from({ length: count }, (_, index) => `${prefix}${index + 1}`);

describe('in tmux', () => {
  beforeAll(() => needs('tmux', 'seq'));
  afterAll(() => sessions > 0 && tmux('kill-server'));

  test('S1, S2: history and a tall app each stand once, also when it starts in the top left cell', async () => {
    const path = program(`
      function App() {
        const [count, setCount] = useState(0);
        useInput((input) => (input === 'l' ? console.log('logged') : setCount(count + 1)));
        return <Box flexDirection="column">{Array.from({ length: count && 39 }, (_, index) => <Text key={index}>row {index + 1}</Text>)}<Text>tick {count}</Text></Box>;
      }
      render(<App />);`);
    for (const shell of [100, 0]) {
      const pane = start(`seq ${shell}; ${node(path)}`, 40, 20);
      await pane.shows('tick 0');
      pane.press('l');
      await pane.shows('logged');
      for (const count of [1, 2, 3]) {
        pane.press('n');
        await pane.shows(`tick ${count}`);
      }
      pane.press('C-c');
      await pane.shows('ended');
      expect(pane.all()).toEqual([...numbered('', shell), 'logged', ...numbered('row ', 39), 'tick 3', 'ended']);
    }
  });

  test('an alternate screen that was made wider leaves nothing in the history', async () => {
    const path = program(`
      function App() {
        const { screen, setScreen } = tessera.useScreen();
        const { columns } = tessera.useWindowSize();
        useInput(() => setScreen(screen === 'inline' ? 'alternate' : 'inline'));
        return <><Text>{screen} {columns}</Text>{screen === 'alternate' && <Text>{'x'.repeat(columns * 8)}</Text>}</>;
      }
      render(<App />);`);
    const pane = start(`seq 30; ${node(path)}`, 40, 10);
    await pane.shows('inline 40');
    pane.press('f');
    await pane.shows('alternate 40');
    pane.resize(60);
    await pane.shows('alternate 60');
    pane.press('f');
    await pane.shows('inline 60');
    expect(pane.all()).toEqual([...numbered('', 30), 'inline 60']);
  });

  test.each(['undefined', '{ x: 3, y: 1 }'])(
    'S3: a full-width box stays single through resizes (cursor: %s)',
    async (cursor) => {
      const path = program(`
      function App() {
        useInput(() => {});
        return <Box borderStyle="single" cursor={${cursor}}><Text>{tessera.useWindowSize().columns}</Text></Box>;
      }
      render(<App />);`);
      const pane = start(`seq 30; ${node(path)}`, 100, 20);
      for (const columns of [100, 70, 50, 100]) {
        pane.resize(columns);
        const rule = '─'.repeat(columns - 2);
        const middle = `│${String(columns).padEnd(columns - 2)}│`;
        await pane.shows(middle);
        expect(pane.all()).toEqual([...numbered('', 30), `┌${rule}┐`, middle, `└${rule}┘`]);
      }
    },
  );
});
