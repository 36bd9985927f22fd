// Rows L1 to L8 and L13, each with a real process.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { needs } from '../support/needs.js';
import { cleanEnv, inPty, node, program, until } from '../support/pty.js';

const folder = mkdtempSync(join(tmpdir(), 'tessera-'));
afterAll(() => rmSync(folder, { recursive: true, force: true }));
const read = (path) => (existsSync(path) ? readFileSync(path, 'utf8') : '');
const isAlive = (pid) => /^[^Z]/.test(spawnSync('ps', ['-o', 'stat=', '-p', pid], { encoding: 'utf8' }).stdout.trim());

/** Runs a command, then has the shell say how it ended and whether termios is as it was. */
const checked = (command) =>
  `before=$(stty -g); ${command}; status=$?; [ "$before" = "$(stty -g)" ] && echo "restored $status"; read`;

function expectModesOff(app) {
  expect(app.terminal.buffer.active.type).toBe('normal');
  expect(app.terminal.modes).toMatchObject({
    bracketedPasteMode: false,
    mouseTrackingMode: 'none',
    sendFocusMode: false,
    wraparoundMode: true,
    synchronizedOutputMode: false,
  });
  const count = (text) => app.output.split(text).length - 1;
  expect([count('\x1b[<u'), count('\x1b[>4m'), count('\x1b[23;2t'), count('\x1b[?2031l')]).toEqual([
    count('\x1b[>5u'),
    count('\x1b[>4;2m'),
    count('\x1b[22;2t'),
    count('\x1b[?2031h'),
  ]);
  expect(app.output.lastIndexOf('\x1b[?25h')).toBeGreaterThan(app.output.lastIndexOf('\x1b[?25l'));
}

const everyMode = (start) =>
  program(`
  function Broken() { throw new Error('boom'); }
  function App() {
    const [broken, setBroken] = useState(false);
    const { exit } = useApp();
    const { columns } = tessera.useWindowSize();
    tessera.useTitle('busy');
    tessera.useColorScheme();
    useInput((input) => {
      if (input === 'r') setBroken(true);
      if (input === 't') setTimeout(() => { throw new Error('boom'); });
      if (input === 'j') Promise.reject(new Error('boom'));
      if (input === 'k') throw new Error('boom');
      if (input === 'e') exit(new Error('boom'));
      if (input === 'x') process.exit(3);
    });
    return <Box onMouseMove={() => {}}>{broken ? <Broken /> : <Text>pid {process.pid} in {columns}.</Text>}</Box>;
  }
  const app = render(<App />, { alternateScreen: true });
  ${start}`);
const pidOf = (app) => Number(/pid (\d+)/.exec(app.text())[1]);

describe('L1: with every mode on', () => {
  test.each([
    ['a throw in render', 'r', ''],
    ['a throw in render that is awaited', 'r', 'await app.waitUntilExit();'],
    ['a throw in a timer', 't', ''],
    ['a rejection', 'j', ''],
    ['a throw in a key handler', 'k', ''],
    ['an exit with an error', 'e', ''],
    ['an exit with an error that is awaited', 'e', 'await app.waitUntilExit();'],
  ])('%s restores the terminal, shows once and fails', async (_name, key, start) => {
    const app = inPty(checked(node(everyMode(start))), { columns: 200, rows: 40 });
    await app.shows('pid');
    app.write(key);
    await app.shows('restored 1');
    expectModesOff(app);
    expect(app.text().match(/^Error: boom/gm)).toHaveLength(1);
    if (key === 'r')
      expect(app.text()).toMatch(/^Error: boom\n +at Broken .*\n +in <Broken> in <Box> in <App>\nrestored/);
  });

  test.each([
    ['process.exit', (app) => app.write('x'), 3],
    ['Ctrl+C', (app) => app.write('\x03'), 0],
    ['SIGTERM', (app) => process.kill(pidOf(app), 'SIGTERM'), 143],
    ['SIGHUP', (app) => process.kill(pidOf(app), 'SIGHUP'), 129],
  ])('%s restores the terminal and gives the usual status', async (_name, end, status) => {
    const app = inPty(checked(node(everyMode(''))));
    await app.shows('pid');
    end(app);
    await app.shows(`restored ${status}`);
    expectModesOff(app);
  });
});

test.each(['exit()', 'process.exit()'])(
  'L2: after %s on the first frame, a late reply does not reach the shell',
  async (ending) => {
    const path = program(`
    function App() {
      const { exit } = useApp();
      tessera.useColorScheme();
      useEffect(() => { ${ending}; }, []);
      return <Text>done</Text>;
    }
    render(<App />);`);
    const app = inPty(`${node(path)}; echo prompt; read -r -t 1 -n 1 stray; echo "stray [$stray]"`, {
      replyDelay: 300,
    });
    await app.exit();
    expect(app.output).toContain('\x1b[c');
    expect(app.text()).toBe('done\nprompt\nstray []');
  },
);

test('L3: Ctrl+Z restores and stops the job, and after a resize fg repaints it', async () => {
  needs('ps');
  const app = inPty('exec bash --norc --noediting -i', { columns: 150 });
  app.write(`${node(everyMode(''))}\r`);
  await app.shows('in 150.');
  const pid = pidOf(app);
  app.write('\x1a');
  await app.shows('Stopped');
  expectModesOff(app);
  expect(execFileSync('ps', ['-o', 'stat=', '-p', String(pid)], { encoding: 'utf8' })).toMatch(/^T/);
  app.resize(140, 12);
  app.write('fg\r');
  await app.shows(/^pid \d+ in 140\.$/);
  expect(app.terminal.modes).toMatchObject({ bracketedPasteMode: true, mouseTrackingMode: 'any' });
  app.write('x');
  await app.until(() => !isAlive(String(pid)));
});

test.each([true, false])(
  'L4: a child has the terminal to itself, and all is repainted after it fails (alternate screen: %s)',
  async (alternateScreen) => {
    const ticks = join(folder, `ticks-${alternateScreen}`);
    const path = program(`
    import { spawn } from 'node:child_process';
    import { writeFileSync } from 'node:fs';
    function Late() {
      const [key, setKey] = useState('none');
      useInput(setKey);
      return <Text onClick={() => {}}>late got {key}</Text>;
    }
    function App() {
      const { suspendTerminal } = useApp();
      const [state, setState] = useState('ready');
      const { frame } = tessera.useAnimation({ interval: 20 });
      useEffect(() => { if (state === 'editing') writeFileSync('${ticks}', 'x', { flag: 'a' }); }, [frame]);
      useInput((input) => input === 'e' && suspendTerminal(async () => {
        setState('editing');
        const child = spawn('bash', ['-c', 'echo editor; read line; echo "editor got $line"; exit 1'], { stdio: 'inherit' });
        await new Promise((_, reject) => child.on('exit', reject));
      }).catch(() => setState('failed')));
      return <Box flexDirection="column"><Text>{state} {frame}</Text>{state !== 'ready' && <Late />}</Box>;
    }
    render(<App />, { alternateScreen: ${alternateScreen} });`);
    const app = inPty(node(path));
    await app.shows('ready');
    app.write('e');
    await app.shows(/^editor$/);
    const handedOver = app.output.length;
    const seen = read(ticks).length;
    await until(() => read(ticks).length > seen + 5);
    app.write('all mine\r');
    await app.shows(/failed \d+\nlate got none$/);
    expect(app.output.slice(handedOver)).toMatch(/^all mine\r\neditor got all mine\r\n/);
    app.write('k');
    await app.shows('late got k');
  },
);

describe('L5', () => {
  test('raw mode holds while inputs are swapped, and a second app works after the first', async () => {
    const path = program(`
      const modes = [];
      const { setRawMode } = process.stdin;
      process.stdin.setRawMode = (raw) => (modes.push(raw), setRawMode.call(process.stdin, raw));
      function Input({ name, onKey }) { useInput(onKey); return <Text>{name}</Text>; }
      function App({ name }) {
        const [step, setStep] = useState(0);
        const { exit } = useApp();
        return <Input key={step} name={name + step} onKey={() => (step === 1 ? exit() : setStep(1))} />;
      }
      await render(<App name="first" />).waitUntilExit();
      await render(<App name="second" />).waitUntilExit();
      console.log(modes.join());`);
    const app = inPty(node(path));
    for (const step of ['first0', 'first1', 'second0', 'second1']) {
      await app.shows(step);
      app.write('k');
    }
    expect(await app.exit()).toBe(0);
    expect(app.text()).toBe('first1\nsecond1\ntrue,false,true,false');
  });

  test('an app ends like any script once its last listener has gone', async () => {
    const path = program(`
      function App() {
        const [done, setDone] = useState(false);
        useInput(() => setDone(true), { isActive: !done });
        return <Text>{done ? 'done' : 'waiting'}</Text>;
      }
      await render(<App />).waitUntilExit();
      console.log('after');`);
    const app = inPty(checked(node(path)));
    await app.shows('waiting');
    app.write('k');
    await app.shows(/^done\nafter\nrestored 0$/);
  });
});

describe('L6', () => {
  const endless = (setUp) =>
    program(`
    ${setUp}
    setInterval(() => {}, 10);
    function App() {
      const { frame } = tessera.useAnimation({ interval: 20 });
      return <><Static items={Array.from({ length: frame })}>{(_, index) => <Text key={index}>line {index}</Text>}</Static><Text>pid {process.pid}</Text></>;
    }
    render(<App />);`);

  test.each(['', "process.on('SIGHUP', () => {});"])('closing the PTY leaves no orphan (%s)', async (setUp) => {
    needs('ps');
    const errors = join(folder, `errors-${setUp.length}`);
    const app = inPty(`${node(endless(setUp))} 2>${errors}; true`);
    await app.shows('pid');
    const pid = String(pidOf(app));
    app.child.destroy();
    await until(() => !isAlive(pid));
    expect(read(errors)).toBe('');
  });

  test('a pipe into head ends it quietly', () => {
    needs('bash', 'head');
    const { stdout, stderr, status } = spawnSync('bash', ['-c', `set -o pipefail; ${node(endless(''))} | head -n 2`], {
      encoding: 'utf8',
      env: cleanEnv,
      timeout: 20_000,
    });
    expect({ stdout, stderr, status }).toEqual({ stdout: 'line 0\nline 1\n', stderr: '', status: 0 });
  });
});

test('L7: while the terminal reads nothing, timers and keys work, frames are skipped and history is not', async () => {
  const log = join(folder, 'stall');
  const path = program(`
    import { writeFileSync } from 'node:fs';
    let frames = 0;
    function App() {
      const [count, setCount] = useState(0);
      const [isRunning, setRunning] = useState(false);
      useInput((input) => (input === 'g' ? setRunning(true) : writeFileSync('${log}', JSON.stringify({ count, frames }))));
      tessera.useInterval(() => setCount(count + 1), isRunning && count < 600 ? 2 : null);
      return <>
        <Static items={Array.from({ length: count })}>{(_, index) => <Text key={index}>line {index}</Text>}</Static>
        <Text>{String(count % 10).repeat(5000)}</Text>
        <Text>count {count}</Text>
      </>;
    }
    render(<App />, { maxFps: 1000, onRender: () => frames++ });`);
  const app = inPty(node(path), { columns: 200, rows: 40, env: { NODE_ENV: 'production' } });
  await app.shows('count 0');
  app.child.pause();
  app.write('g');
  let report = '';
  await until(() => {
    report = read(log);
    app.write('?');
    return report.includes('"count":600');
  });
  expect(JSON.parse(report).frames).toBeLessThan(100);
  app.child.resume();
  await app.shows('count 600');
  expect(app.all().filter((line) => line.startsWith('line'))).toEqual(
    Array.from({ length: 600 }, (_, index) => `line ${index}`),
  );
});

describe('L8', () => {
  const prompt = program(`
    function App() {
      const [answer, setAnswer] = useState('');
      const { exit } = useApp();
      const { columns, rows } = tessera.useWindowSize();
      useInput((input) => { setAnswer(input); exit(); });
      return <><Static items={['intro']}>{(item) => <Text key={item}>{item}</Text>}</Static><Text bold color="green">{columns}x{rows} sure? {answer}</Text></>;
    }
    render(<App />);`);

  test.each([
    ['piped stdin', `echo data | ${node(prompt)}`, {}, 'intro\n60x12 sure? y'],
    ['a 0×0 window', `stty rows 0 cols 0; ${node(prompt)}`, { columns: 80 }, 'intro\n80x24 sure? y'],
    ['CI=true', node(prompt), { env: { CI: 'true' } }, 'intro\n60x12 sure? y'],
    ['TERM=dumb', node(prompt), { env: { TERM: 'dumb' } }, 'intro\n60x12 sure?\n60x12 sure? y'],
  ])('with %s, a prompt shows and takes a key', async (name, command, options, expected) => {
    const app = inPty(command, options);
    await app.shows('sure?');
    app.write('y');
    expect(await app.exit()).toBe(0);
    expect(app.text()).toBe(expected);
    expect(app.output.includes('\x1b')).toBe(name !== 'TERM=dumb');
  });

  test('a file gets plain text, while the prompt shows on the terminal', async () => {
    const file = join(folder, 'output');
    const app = inPty(`${node(prompt)} > ${file}`);
    await app.shows('sure?');
    app.write('y');
    await app.exit();
    expect(read(file)).toBe('intro\n80x24 sure? y\n');
  });

  test('with no terminal at all, it prints its frame and ends', () => {
    const { stdout, stderr, status } = spawnSync(process.execPath, [prompt], {
      encoding: 'utf8',
      env: cleanEnv,
      input: 'y',
      detached: true,
    });
    expect({ stdout, stderr, status }).toEqual({ stdout: 'intro\n80x24 sure?\n', stderr: '', status: 0 });
  });
});

test('L13: an app that esbuild has bundled runs without node_modules', async () => {
  const outfile = join(folder, 'bundle.mjs');
  buildSync({ entryPoints: [everyMode('')], outfile, bundle: true, platform: 'node', format: 'esm', tsconfigRaw: {} });
  const app = inPty(node(outfile), { cwd: folder });
  await app.shows('in 60.');
  app.write('x');
  expect(await app.exit()).toBe(3);
});

test('TESSERA_LOG gets renders, events and the shutdown, but not what is typed', async () => {
  const log = join(folder, 'log');
  writeFileSync(log, '');
  const app = inPty(node(everyMode('')), { env: { TESSERA_LOG: log } });
  await app.shows('pid');
  app.write('§\x1b[A\x03');
  await app.exit();
  const entries = read(log)
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(entries[0]).toMatchObject({ channel: 'tessera:render', bytes: expect.any(Number) });
  expect(entries.filter(({ type }) => type === 'key').map(({ name }) => name)).toEqual(['character', 'up', 'c']);
  expect(entries.at(-1)).toMatchObject({ channel: 'tessera:shutdown', reason: 'exit' });
});

test.each([
  ['a key handler', 'useInput(leave)', 'k'],
  ['an effect', 'useInput(() => {}); useEffect(leave, [])', ''],
])('exit in %s gives the terminal back before it returns', async (_name, hooks, key) => {
  const app = inPty(
    node(
      program(`
    import { spawnSync } from 'node:child_process';
    function App() {
      const { exit } = useApp();
      const leave = () => { exit(); spawnSync('bash', ['-c', 'echo child; read line; echo "got $line"'], { stdio: 'inherit' }); };
      ${hooks};
      return <Text>app</Text>;
    }
    render(<App />);`),
    ),
  );
  await app.shows('app');
  app.write(key);
  await app.shows('child');
  app.write('typed\r');
  expect([await app.exit(), app.text()]).toEqual([0, 'app\nchild\ntyped\ngot typed']);
});

test('what is logged shows before the thread blocks, and with no listener left Ctrl+C is a signal', async () => {
  const go = join(folder, 'go');
  const app = inPty(
    `exec ${node(
      program(`
    import { existsSync } from 'node:fs';
    setInterval(() => {}, 1000);
    function App() {
      const [isDone, setDone] = useState(false);
      useInput(() => { console.log('one'); console.log('two'); while (!existsSync('${go}')); setDone(true); }, { isActive: !isDone });
      return <Text>{isDone ? 'working' : 'asking'}</Text>;
    }
    render(<App />, { exitOnCtrlC: false });`),
    )}`,
  );
  await app.shows('asking');
  app.write('k');
  await app.shows('one\ntwo');
  writeFileSync(go, '');
  await app.shows('working');
  app.write('\x03');
  expect(await app.exit()).toBe(130);
});
