import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { WebSocketServer } from 'ws';
import { needs } from '../../../test/support/needs.js';
import { cwd, link, save, start, tessera } from '../../../test/support/project.js';
import { root, until } from '../../../test/support/pty.js';

test.each(['cli', 'create-app'])('%s has --help and --version', (name) => {
  const output = (flag) =>
    spawnSync(process.execPath, [join(root, `dist/${name}.js`), flag], { encoding: 'utf8' }).stdout;
  expect([output('--help'), output('--version')]).toEqual([
    expect.stringMatching(/^Usage: /),
    `${JSON.parse(readFileSync('package.json', 'utf8')).version}\n`,
  ]);
});

describe('run', () => {
  test("runs TSX in a folder with nothing installed, on React's production build, with its arguments", () => {
    save({
      'word.ts': "export const word: string = 'hello';",
      'app.tsx':
        "import { render, Text } from 'tessera-tui';\nimport { word } from './word';\nrender(<Text>{word} {process.argv[2]} {process.env.NODE_ENV}</Text>);",
    });
    expect(tessera('run', 'app.tsx', '--there')).toMatchObject({
      status: 0,
      stdout: 'hello --there production\n',
      stderr: '',
    });
  });

  test.each([
    [['run', 'none.tsx'], /^tessera: There is no file "none.tsx".\n$/],
    [['walk'], /^tessera: There is no command "walk"/],
    [['run', 'syntax.tsx'], /^syntax.tsx:2:11: Unexpected ";"\n\n2 │ const a = ;\n {14}\^\n$/],
    [['run', 'throws.tsx'], /Error: boom\n +at .*throws.tsx:3:/],
    [['gallery', 'nothing/*.tsx'], /^tessera: No story files match nothing/],
    [['gallery', '--story', 'x'], /^tessera: There is no story "x"/],
  ])('%j fails and says why', (args, message) => {
    save({ 'syntax.tsx': '\nconst a = ;', 'throws.tsx': "type A = 1;\n\nthrow new Error('boom');" });
    expect(tessera(...args)).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
  });
});

describe('a name that is imported from the wrong entry point', () => {
  const hint = "Import List from 'tessera-tui/components'.";
  beforeEach(() => save({ 'app.tsx': "import { List } from 'tessera-tui';\nconsole.log(List);" }));

  test.each(['run', 'test', 'build'])('%s names the right one', (command) => {
    const { status, stdout, stderr } = tessera(command, 'app.tsx');
    expect([status, stdout + stderr]).toEqual([1, expect.stringContaining(hint)]);
  });

  test('dev names it in the overlay', async () => {
    const app = start('dev app.tsx', { columns: 160 });
    await app.shows(hint);
    app.write('\x03');
    await app.exit();
  });
});

describe('dev', () => {
  const counter = (label, extra = '') => `import { useRef, useState } from 'react';
import { Box, Text, useFocusWithin } from 'tessera-tui';
import { unit } from './unit.js';
export function Counter({ id }: { id: string }) {
  ${extra}
  const [count, setCount] = useState(0);
  const ref = useRef(null);
  const onKeyDown = (key) => key.text === '+' && (setCount(count + 1), console.log('counted'));
  return <Box id={id} ref={ref} focusable onKeyDown={onKeyDown}><Text>{useFocusWithin(ref) ? '>' : '-'} ${label} {count}{unit}</Text></Box>;
}`;
  const entry = (title) => `import { render, Text } from 'tessera-tui';
import { Counter } from './counter.js';
const App = () => <><Text>${title}</Text><Counter id="a" /><Counter id="b" /></>;
await render(<App />, { alternateScreen: true }).waitUntilExit();
console.log('ended');`;

  async function counting(args = 'dev app.tsx', options = {}) {
    save({ 'app.tsx': entry('title'), 'counter.tsx': counter('one'), 'unit.ts': "export const unit = 'x';" });
    const app = start(args, options);
    await app.shows('one 0x');
    app.write('\t\t++');
    await app.shows('title\n- one 0x\n> one 2x');
    return app;
  }

  test('saving a component, a module that it imports or the entry keeps state and focus', async () => {
    const app = await counting();
    for (const [files, screen] of [
      [{ 'counter.tsx': counter('two') }, 'title\n- two 0x\n> two 2x'],
      [{ 'unit.ts': "export const unit = 'y';" }, 'title\n- two 0y\n> two 2y'],
      [{ 'app.tsx': entry('heading') }, 'heading\n- two 0y\n> two 2y'],
      [{ 'counter.tsx': counter('three', 'const [other] = useState(9);') }, 'heading\n- three 0y\n> three 0y'],
    ]) {
      save(files);
      await app.shows(screen);
    }
    app.write('\x03');
    expect([await app.exit(), app.text()]).toEqual([0, 'counted\ncounted\nended']);
  });

  test('a syntax error and a render error show with their source line, and the next good save recovers', async () => {
    const app = await counting();
    save({ 'counter.tsx': counter('one', 'const oops = ;') });
    await app.shows(/counter.tsx:5:16: Unexpected ";".*5 │ {3}const oops = ;/s);
    save({ 'counter.tsx': counter('mended') });
    await app.shows(/^title\n- mended 0x\n> mended 2x$/);
    save({ 'counter.tsx': counter('one', "if (id) throw new Error('boom');") });
    await app.shows(/boom.*counter.tsx:5:\d+.*5 │ {3}if \(id\) throw/s);
    save({ 'counter.tsx': counter('again') });
    await app.shows(/^title\n. again 0x\n. again 0x$/);
  });

  test('an error in a handler, a timer or a promise shows with its line, and the state outlives it', async () => {
    const app = await counting();
    for (const [name, body] of Object.entries({
      timer: 'setTimeout(fail)',
      promise: 'Promise.resolve().then(fail)',
      handler: "key.is('escape') || fail()",
    })) {
      const fail = `const fail = () => { throw new Error('in a ${name}'); };`;
      save({ 'counter.tsx': counter(name, fail).replace("key.text === '+'", `(${body}, false)`) });
      await app.shows(new RegExp(`^title\n- ${name} 0x\n> ${name} 2x$`));
      app.write('+');
      await app.shows(new RegExp(`in a ${name}.*counter.tsx:5:`, 's'));
    }
    app.write('\x1b[27u');
    await app.shows(/^title/);
    // The handler throws at this key too.
    app.write('\x03');
    expect(await app.exit()).toBe(0);
  });

  test('a program that is broken from the start runs once it is mended', async () => {
    save({ 'app.tsx': entry('title'), 'counter.tsx': 'export const = 1;', 'unit.ts': "export const unit = 'x';" });
    const app = start('dev app.tsx');
    await app.shows('counter.tsx:1:14');
    save({ 'counter.tsx': counter('one') });
    await app.shows(/^title\n- one 0x/);
    expect(app.terminal.buffer.active.type).toBe('alternate');
  });

  test('it follows an import to a file that is made later, to a folder made anew and through a changed link', async () => {
    const app = await counting();
    const unit = (name) => `export const unit = '${name}';`;
    const showsUnit = (name) => app.shows(new RegExp(`^title\n- one 0${name}\n> one 2${name}$`));
    save({ 'unit.ts': "export { unit } from './units/current';" });
    await app.shows('Cannot find module');
    save({ 'units/current.ts': unit('made') });
    await showsUnit('made');
    rmSync(join(cwd, 'units'), { recursive: true });
    for (const name of ['anew', 'saved']) {
      save({ 'units/current.ts': unit(name) });
      await showsUnit(name);
    }
    save({ 'a/unit.ts': unit('a'), 'b/unit.ts': unit('b') });
    for (const name of ['a', 'b']) {
      link('units/current.ts', `../${name}/unit.ts`);
      await showsUnit(name);
    }
    save({ 'b/unit.ts': unit('last') });
    await showsUnit('last');
  });

  test('the inspector has the console, the last frame and the element under the pointer', async () => {
    const app = await counting();
    app.write('\x1b[24~');
    await app.shows(/frame \d+ · [\d.]+ ms · \d+ B.*counted.*counted/s);
    app.write('\x1b[<35;30;3M');
    await app.shows('<Box id="b"> 80×1 at 0,2');
  });

  test('React DevTools is told of the components', async () => {
    needs('bash');
    const server = new WebSocketServer({ host: 'localhost', port: 0 });
    await once(server, 'listening');
    const events = [];
    server.on('connection', (socket) => socket.on('message', (data) => events.push(JSON.parse(data))));
    const app = await counting('dev --devtools app.tsx', {
      env: { REACT_DEVTOOLS_PORT: String(server.address().port) },
    });
    await until(() =>
      events.some(
        ({ event, payload }) => event === 'operations' && String.fromCharCode(...payload).includes('Counter'),
      ),
    );
    app.write('\x03');
    expect(await app.exit()).toBe(0);
    server.close();
  });
});

describe('gallery', () => {
  const stories = (label) => `import { Text } from 'tessera-tui';
export default { title: 'Mine/Label', component: Text };
export const SecondOne = { args: { children: '${label}' } };
export const First = () => { throw new Error('boom'); };`;

  test('without a terminal it prints a sample of our own stories', () => {
    expect(tessera('gallery')).toMatchObject({
      status: 0,
      stderr: '',
      stdout: expect.stringMatching(/Feedback\/Badge.*accent.*a few of \d+ stories/s),
    });
  });

  test("it lists, prints and pictures a user's stories, and goes on past one that throws", () => {
    save({ 'label.stories.tsx': stories('a <b> & c') });
    expect(tessera('gallery', '--list', '*.stories.tsx').stdout).toBe('mine-label--second-one\nmine-label--first\n');
    expect(tessera('gallery', '.', '--story', 'mine-label--second-one').stdout).toBe(
      'Mine/Label · Second One\n\na <b> & c\n\n',
    );
    expect(tessera('gallery', '.', '--screenshots', 'out')).toMatchObject({
      status: 1,
      stderr: 'mine-label--first: boom\n',
    });
    expect(readdirSync(join(cwd, 'out'))).toEqual(['mine-label--second-one.svg']);
    expect(readFileSync(join(cwd, 'out/mine-label--second-one.svg'), 'utf8')).toContain('&#60;b&#62;');
  });

  test('f gives a story the whole window, which it cannot keep, and one that throws there does not end the gallery', async () => {
    save({
      'a.stories.tsx': `import { Box, FocusScope, Text, useWindowSize } from 'tessera-tui';
const swallow = (key) => { if (key.is('x')) throw new Error('boom'); key.stopPropagation(); };
export function Greedy() {
  const { columns, rows } = useWindowSize();
  return <FocusScope><Box focusable onKeyDownCapture={swallow}><Text>{columns} by {rows}</Text></Box></FocusScope>;
}`,
    });
    const app = start('gallery .');
    for (const key of ['\x1d', '\x1b[17~', 'x']) {
      await app.shows('│ 58 by 14');
      app.write('f');
      await app.shows(/^80 by 24/);
      app.write(key);
    }
    await app.shows(/boom.*Press any key/s);
    app.write(' ');
    await app.shows('│ 58 by 14');
    app.write('q');
    expect(await app.exit()).toBe(0);
  });

  test('an error in a timer or a promise fails its story alone, and the whole window presses the keys', async () => {
    save({
      'a.stories.tsx': `import { useEffect } from 'react';
import { Text } from 'tessera-tui';
import { TextInput } from 'tessera-tui/components';
export function Rejects() {
  useEffect(() => void Promise.reject('refused'), []);
  return <Text>asking</Text>;
}
export function Leaks() {
  useEffect(() => void setInterval(() => { throw new Error('late ' + Date.now()); }, 1), []);
  return <Text>ticking</Text>;
}
export const Typed = { render: () => <TextInput autoFocus />, parameters: { keys: [...'hello'] } };`,
    });
    const app = start('gallery .');
    await app.shows(/thrown an error.*refused/s);
    app.write('f');
    await app.shows(/refused.*Press any key/s);
    app.write(' ');
    await app.shows('│ This story has thrown');
    app.write('j');
    await app.shows('│ Error: late');
    app.write('j');
    await app.shows('│ hello');
    app.write('f');
    await app.shows(/^hello/);
    app.write('\x1d');
    await app.shows('│ hello');
    app.write('q');
    expect(await app.exit()).toBe(0);
    expect(tessera('gallery', '.', '--story', 'a--rejects')).toMatchObject({
      status: 1,
      stderr: "a--rejects: 'refused'\n",
    });
  });

  test('a digit on the welcome page starts a showcase, and leaving it returns there, even after a failure', async () => {
    const app = start('gallery', { env: { XDG_CONFIG_HOME: cwd, TMPDIR: cwd } });
    await app.shows('Start here');
    const before = readdirSync(cwd);
    app.write('0');
    await app.shows(/Join from another window:\s+ssh /);
    app.write('q');
    await app.shows('› 0 board');
    expect(readdirSync(cwd)).toEqual(before);
    app.write('3');
    await app.shows(/git: .*status 2\. Press any key/s);
    app.write(' ');
    await app.shows('› 3 git');
    app.write('q');
    expect(await app.exit()).toBe(0);
    expect([app.terminal.buffer.active.type, app.terminal.modes.mouseTrackingMode]).toEqual(['normal', 'none']);
  });

  test('it reloads them as they are saved or linked elsewhere, also with NODE_ENV=production', async () => {
    save({ 'label.stories.tsx': stories('before') });
    const app = start('gallery .', { env: { NODE_ENV: 'production' } });
    await app.shows(/│ before/);
    save({ 'label.stories.tsx': 'export const = 1' });
    await app.shows('label.stories.tsx:1:14');
    save({ 'label.stories.tsx': stories('after') });
    await app.shows(/│ after/);
    save({ 'other/label.tsx': stories('linked') });
    link('label.stories.tsx', 'other/label.tsx');
    await app.shows(/│ linked/);
  });
});
