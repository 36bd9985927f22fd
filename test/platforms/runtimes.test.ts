// The built package under the other runtimes, in a real PTY.
import { execSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { needs } from '../support/needs.js';
import { inPty, program, root } from '../support/pty.js';

const folder = mkdtempSync(join(tmpdir(), 'tessera-'));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

const env = { DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };
const cli = join(root, 'dist/cli.js');

let underNode: string | undefined;

const fullscreen = program(`
  function App() {
    const [last, setLast] = useState('nothing');
    const { columns } = tessera.useWindowSize();
    useInput((input, key) => {
      if (input === 'x') throw new Error('boom');
      if (input === 't') setTimeout(() => { throw new Error('boom'); });
      if (input === 'j') Promise.reject(new Error('boom'));
      if (input === 'e') process.exit(3);
      if (input === 'k') process.kill(process.pid, 'SIGTERM');
      setLast(key.name);
    });
    return <Box borderStyle="round" width={20} onClick={() => setLast('click')}><Text>漢字 {last} {columns}</Text></Box>;
  }
  render(<App />, { alternateScreen: true });`);

const frame = (text: string) => `╭${'─'.repeat(18)}╮\n│漢字 ${text.padEnd(13)}│\n╰${'─'.repeat(18)}╯`;

describe.each([
  ['bun', 'bun --no-install'],
  ['deno', 'deno run --quiet --allow-all --no-config --no-lock --node-modules-dir=manual'],
])('under %s', (runtime, command) => {
  beforeAll(() => needs(runtime));

  const run = (args: string, options = {}, before = '') =>
    inPty(
      `before=$(stty -g); ${before} ${command} ${args}; status=$?; [ "$before" = "$(stty -g)" ] && echo "restored $status"; read`,
      { env, ...options },
    );

  async function start(before?: string) {
    const app = run(fullscreen, {}, before);
    await app.shows(frame('nothing 60'));
    return app;
  }

  test.each([
    ['a terminal', ''],
    ['a pipe', 'echo |'],
  ])('an app whose stdin is %s follows keys, the mouse and the size of the window', async (_name, before) => {
    const app = await start(before);
    app.write('\x1b[A');
    await app.shows(frame('up 60'));
    app.write('\x1b[<0;3;2M\x1b[<0;3;2m');
    await app.shows(frame('click 60'));
    app.resize(40, 12);
    await app.shows(frame('click 40'));
    app.write('\x03');
    await app.shows(/^restored 0$/);
  });

  test.each([
    ['an error in a handler', 'x', /Error: boom.*restored 1$/s],
    ['an error in a timer', 't', /rror: boom.*restored 1$/s],
    ['a rejection', 'j', /rror: boom.*restored 1$/s],
    ['process.exit', 'e', /^restored 3$/],
    ['SIGTERM', 'k', /restored 143$/],
  ])('after %s the terminal is as it was', async (_name, key, screen) => {
    const app = await start();
    expect(app.terminal.buffer.active.type).toBe('alternate');
    app.write(key);
    await app.shows(screen);
    expect(app.terminal.buffer.active.type).toBe('normal');
    expect(app.terminal.modes).toMatchObject({ bracketedPasteMode: false, mouseTrackingMode: 'none' });
  });

  test('Ctrl+Z stops the app once, with the terminal restored, and fg brings it back', async () => {
    const app = inPty(`set -m; ${command} ${fullscreen}; echo stopped $?; read; fg; echo ended $?; read`, { env });
    await app.shows(frame('nothing 60'));
    app.write('\x1a');
    await app.shows('stopped');
    expect(app.terminal.buffer.active.type).toBe('normal');
    app.write('\r');
    await app.shows(frame('nothing 60'));
    app.write('\x1b[A');
    await app.shows(frame('up 60'));
    app.write('\x03');
    await app.shows('ended 0');
  });

  test('the console writes above an inline app, and is its own again afterwards', async () => {
    const app = run(
      program(`
      function App() {
        const [last, setLast] = useState('-');
        useInput((input) => {
          console.group('key %s', input);
          console.error({ a: [1] });
          console.groupEnd();
          process.stdout.write('written\\n');
          setLast(input);
        });
        return <Box borderStyle="round" width={5}><Text>{last}</Text></Box>;
      }
      const { log } = console;
      await render(<App />).waitUntilExit();
      console.log(console.log === log);`),
    );
    await app.shows('│-');
    app.write('a');
    await app.shows('│a');
    app.write('\x03');
    await app.shows('restored 0');
    expect(app.text()).toBe('key a\n  { a: [ 1 ] }\nwritten\n╭───╮\n│a  │\n╰───╯\ntrue\nrestored 0');
  });

  test('an app that only prints ends by itself, and a terminal that was full gets every line', async () => {
    const app = run(
      program(`
      const lines = Array.from({ length: 4000 }, (_, index) => String(index).padEnd(50, '.'));
      render(<Static items={lines}>{(line) => <Text key={line}>{line}</Text>}</Static>);`),
    );
    await app.until(() => app.output.includes('restored'));
    const lines = Array.from({ length: 4000 }, (_, index) => String(index).padEnd(50, '.'));
    expect(app.text().split('\n')).toEqual([...lines, 'restored 0']);
  });

  test('a story of each kind of widget looks as it does under Node', async () => {
    const print = (runner: string) =>
      execSync(`${runner} ${cli} gallery`, { env: { ...process.env, ...env }, encoding: 'utf8' });
    underNode ??= print(process.execPath);
    expect(underNode.match(/ · /g).length).toBeGreaterThan(4);
    expect(print(command)).toBe(underNode);
  });

  test('a 3D scene is drawn', () => {
    needs('EGL or a GPU');
    const options = { env: { ...process.env, ...env }, encoding: 'utf8' } as const;
    expect(execSync(`${command} ${cli} gallery --story graphics-camera--edges`, options)).toMatch(/\|\.+\|/);
  });

  test('tessera dev reloads a save and shows the console, or says at once that it cannot', async () => {
    const path = join(folder, `dev-${runtime}.tsx`);
    const save = (text: string) =>
      writeFileSync(
        path,
        `import { render, Text, useInput } from 'tessera-tui';
         function App() { useInput((input) => input === 'l' && console.log('logged %d', 42)); return <Text>${text}</Text>; }
         render(<App />, { alternateScreen: true });`,
      );
    save('first');
    const app = run(`${cli} dev ${path}`, { columns: 100 });
    if (runtime === 'bun') return app.shows(/Run this command with Node\.\nrestored 1$/);
    await app.shows('first');
    save('second');
    await app.shows('second');
    app.write('l\x1b[24~');
    await app.shows('logged 42');
  });

  test('FileTree lists folders, links and names in any script', async () => {
    const tree = join(folder, `tree-${runtime}`);
    mkdirSync(join(tree, 'é漢'), { recursive: true });
    writeFileSync(join(tree, 'é漢/inner.txt'), '');
    symlinkSync('nowhere', join(tree, 'link'));
    const app = run(
      program(`
      import { FileTree } from 'tessera-tui/components';
      render(<FileTree root="${tree}" height={6} autoFocus />);`),
    );
    await app.shows(/é漢\/.*link.*nowhere/s);
    app.write('\x1b[C');
    await app.shows('inner.txt');
  });

  test('a program in a terminal gets all of a long input, and all its output and its code come back', async () => {
    needs('sh', 'head', 'wc', 'seq');
    const app = run(
      program(`
      import { spawnPty } from 'tessera-tui/terminal';
      let all = '';
      const script = 'stty raw -echo; echo ready; head -c 300000 | wc -c; stty size; seq -f é%g 50000; exit 7';
      const pty = await spawnPty({ command: 'sh', args: ['-c', script], async onData(data) {
        if (!all.includes('ready') && (all + data).includes('ready')) {
          pty.resize(33, 11);
          pty.write('漢'.repeat(100000));
        }
        all += data;
        // So slowly that the program ends while its output is held back.
        await new Promise((resolve) => setTimeout(resolve, 300));
      } });
      const { code } = await pty.exited;
      const lines = all.trim().split('\\n');
      console.log(code, lines[1].trim(), lines[2], lines.slice(3).filter((line, index) => line === 'é' + (index + 1)).length);`),
    );
    await app.shows('restored');
    expect(app.text()).toBe('7 300000 11 33 50000\nrestored 0');
  });

  test('ManagedTerminal runs a shell, which ends with the app', async () => {
    const app = run(
      program(`
      import { ManagedTerminal } from 'tessera-tui/terminal';
      function App() {
        const { exit } = useApp();
        tessera.useInterval(() => process.getBuiltinModule('fs').existsSync('${folder}/${runtime}-end') && exit(), 20);
        return <ManagedTerminal command="sh" height={5} autoFocus />;
      }
      render(<App />);`),
    );
    await app.shows(/[$#]/);
    app.write('echo $((6 * 7))\r');
    await app.shows('42');
    writeFileSync(join(folder, `${runtime}-end`), '');
    await app.shows('restored 0');
  });

  test('under tessera run, a native addon loads, and the frame outlasts that', async () => {
    const path = join(folder, `addon-${runtime}.tsx`);
    writeFileSync(
      path,
      `import { Box, render, Text } from 'tessera-tui';
       import { ManagedTerminal } from 'tessera-tui/terminal';
       render(
         <Box flexDirection="column"><ManagedTerminal command="sh" height={2} autoFocus /><Text>below</Text></Box>,
         { alternateScreen: true },
       );`,
    );
    const app = run(`${cli} run ${path}`);
    await app.shows(/[$#].*below/s);
  });

  if (runtime === 'deno')
    test('tessera dev shows a save, restarts and ends', async () => {
      const cwd = join(folder, 'dev');
      mkdirSync(cwd);
      const save = (name, text) => writeFileSync(join(cwd, name), text);
      save('word.ts', "export default 'one';");
      save('setup.ts', '');
      save(
        'app.tsx',
        "import { render, Text } from 'tessera-tui'; import word from './word'; import './setup'; render(<Text>{word}</Text>);",
      );
      const app = run(`${cli} dev app.tsx`, { cwd });
      await app.shows('one');
      save('word.ts', "export default 'two';");
      await app.shows('two');
      save('setup.ts', ';');
      await app.shows(/Restarted.*two/s);
      app.write('\x03');
      await app.shows('restored 0');
    });

  test('tessera run takes TSX in a folder where nothing is installed, and says where it does not compile', async () => {
    const cwd = join(folder, `my ${runtime} app`);
    mkdirSync(cwd);
    writeFileSync(
      join(cwd, 'label.tsx'),
      `import { Badge } from 'tessera-tui/components';
       export const Label = ({ text }: { text: string }) => <Badge>{text}</Badge>;`,
    );
    writeFileSync(join(cwd, 'tsconfig.json'), '{ "compilerOptions": { "paths": { "@/*": ["./*"] } } }');
    writeFileSync(join(cwd, 'data.json'), '{ "comma": "," }');
    writeFileSync(
      join(cwd, 'app.tsx'),
      `import React, { useState } from 'react';
       import { render } from 'tessera-tui';
       import { Label } from '@/label.js';
       import data from './data.json';
       const App = () => <Label text={useState([...process.argv.slice(2), typeof React.act].join(data.comma))[0]} />;
       render(<App />);`,
    );
    writeFileSync(join(cwd, 'broken.tsx'), 'const a = <b>;');
    const app = run(`${cli} run app.tsx one 'two three'`, { cwd });
    await app.shows('restored');
    // Only React's development build has `act`.
    expect(app.text()).toMatch(/^.?one,two three,undefined.?\nrestored 0$/);
    const broken = run(`${cli} run broken.tsx`, { cwd, columns: 120 });
    await broken.shows('restored');
    expect(broken.text()).toMatch(/^broken\.tsx:1:\d+: .*\^\nrestored 1$/s);
  });
});
