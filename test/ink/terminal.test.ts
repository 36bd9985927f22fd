// tessera-tui/ink on a real terminal, where it draws with the engine's own screens.
import { inPty, node, program } from '../support/pty.js';

const app = (source: string, options = {}) =>
  inPty(
    `echo before; ${node(program(`import * as ink from 'tessera-tui/ink';\n${source}`))}; echo "status $?"`,
    options,
  );

const LOG = `
  function App() {
    const [items, setItems] = useState([]);
    const { exit } = ink.useApp();
    ink.useInput((input) => (input === 'q' ? exit() : input === 'l' ? console.log('logged') : setItems([...items, input])));
    return <>
      <ink.Static items={items}>{(item) => <ink.Text key={item} color="green">done {item}</ink.Text>}</ink.Static>
      <ink.Box borderStyle="round" width={12}><ink.Text>{items.length} so far, of many</ink.Text></ink.Box>
    </>;
  }`;
const frame = (count: number) => ['╭──────────╮', `│${count} so far, │`, '│of many   │', '╰──────────╯'];

test('finished output and the console stand above the app once, and only changed cells are sent', async () => {
  const terminal = app(`${LOG} ink.render(<App />);`, { rows: 6 });
  await terminal.shows('0 so far');
  for (const [key, result] of [
    ['a', '1 so far'],
    ['l', 'logged'],
    ['b', '2 so far'],
  ]) {
    terminal.write(key);
    await terminal.shows(result);
  }
  terminal.write('q');
  await terminal.exit();
  expect(terminal.text().split('\n')).toEqual(['before', 'done a', 'logged', 'done b', ...frame(2), 'status 0']);
  expect(terminal.output).not.toMatch(/\x1b\[(?:[23]J|>\d*u|>4;2m)/);
});

test('on the alternate screen, finished output shows above the app and goes with it', async () => {
  const terminal = app(`${LOG} ink.render(<App />, { alternateScreen: true });`);
  await terminal.shows('0 so far');
  terminal.write('a');
  await terminal.shows(/done a\n.*\n.1 so far/);
  expect(terminal.terminal.buffer.active.type).toBe('alternate');
  expect(terminal.text().split('\n')).toEqual(['done a', ...frame(1)]);
  terminal.write('q');
  await terminal.exit();
  expect(terminal.text()).toBe('before\nstatus 0');
});

test('with CI set, only the last frame is written', async () => {
  const source = `const app = ink.render(<ink.Text>first</ink.Text>); app.rerender(<ink.Text>last</ink.Text>);`;
  const terminal = app(source, { env: { CI: 'true' } });
  await terminal.exit();
  expect(terminal.output).toBe('before\r\nlast\r\nstatus 0\r\n');
});

test('an error is the last frame, and raw mode has gone with it', async () => {
  const terminal = app(
    `function App() {
      const [isBroken, setBroken] = useState(false);
      ink.useInput(() => setBroken(true));
      if (isBroken) throw new Error('broken');
      return <ink.Text>ready</ink.Text>;
    }
    await ink.render(<App />).waitUntilExit().catch((error) => console.log('caught', error.message, process.stdin.isRaw));`,
    { columns: 200, rows: 50 },
  );
  await terminal.shows('ready');
  terminal.write('x');
  await terminal.exit();
  expect(terminal.text()).toMatch(/ERROR {2}broken\n.*throw new Error.*caught broken false\nstatus 0$/s);
});

test('a program that the terminal is lent to gets every key, and the app gets those after it', async () => {
  const terminal = app(`
    import { spawn } from 'node:child_process';
    const child = () => new Promise((resolve) =>
      spawn('bash', ['-c', 'read -p "name? " name; echo "got $name"'], { stdio: 'inherit' }).on('exit', resolve));
    function App() {
      const [state, setState] = useState('ready');
      const { exit, suspendTerminal } = ink.useApp();
      ink.useInput((input) => (input === 'q' ? exit() : suspendTerminal(child).then(() => setState('back'))));
      return <ink.Text>{state}</ink.Text>;
    }
    ink.render(<App />);`);
  for (const [text, keys] of [
    ['ready', 'e'],
    ['name?', 'Ada\r'],
    ['back', 'q'],
  ]) {
    await terminal.shows(text);
    terminal.write(keys);
  }
  await terminal.exit();
  expect(terminal.text()).toBe('before\nname? Ada\ngot Ada\nback\nstatus 0');
});

test('what a package draws between saving and restoring the cursor lands on the frame', async () => {
  const terminal = app(`
    function App() {
      const { stdout } = ink.useStdout();
      useEffect(() => {
        for (const text of ['\\x1b7', '\\x1b[2A', '\\r\\x1b[1C', 'pic', '\\x1b8']) stdout.write(text);
      }, []);
      return <ink.Box borderStyle="classic" width={5} height={3} />;
    }
    ink.render(<App />);`);
  await terminal.exit();
  expect(terminal.text()).toBe('before\n+---+\n|pic|\n+---+\nstatus 0');
});

test('with 256 colours, a background is the same colour under a box, its text and a nested text', async () => {
  const terminal = app(`ink.render(
    <ink.Box backgroundColor="#223355" width={4}>
      <ink.Text>a<ink.Text bold>b</ink.Text></ink.Text>
      <ink.Transform transform={(line) => line}><ink.Text backgroundColor="">c</ink.Text></ink.Transform>
    </ink.Box>,
  );`);
  await terminal.exit();
  const row = terminal.terminal.buffer.active.getLine(1);
  expect([0, 1, 2, 3].map((x) => row.getCell(x).getBgColor())).toEqual([60, 60, -1, 60]);
});
