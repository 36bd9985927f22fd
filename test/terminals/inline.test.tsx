// An inline app that is taller than the window, one whose window changes, and one that listens to no keys.
import { PassThrough } from 'node:stream';
import { Box, render, Static, Text, useInput } from 'tessera-tui';
import { List, Select, TextArea, TextInput } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';
import { needs } from '../support/needs.js';
import { inPty, node, program } from '../support/pty.js';

const numbered = (prefix, count) => Array.from({ length: count }, (_, index) => `${prefix} ${index}`);
const history = (app) => [...app.scrollback(), ...app.lines()].join('\n').trimEnd().split('\n');
const text = (lines) => <Text>{lines.join('\n')}</Text>;
const small = { columns: 30, rows: 10 };

describe('the focus is always in the window', () => {
  const fields = numbered('field', 12).map((label, index) => (
    <Box key={label} flexDirection="column">
      <Text>{label}</Text>
      <TextInput autoFocus={index === 0} />
    </Box>
  ));

  test('in a form, which leaves each row once, as it was last', async () => {
    const app = await renderTest(fields, { ...small, before: 'shell\n' });
    expect([app.lines()[0], app.lines().at(-1)]).toEqual(['field 0', '↓ 15 more']);
    const indexes = [...fields.keys()];
    for (const [key, order] of [
      ['tab', indexes],
      ['shift+tab', indexes.toReversed()],
    ]) {
      for (const index of order) {
        if (index !== order[0]) await app.press(key);
        await app.type('x');
        const { y, visible } = app.cursor();
        expect([visible, app.lines()[y - 1], app.lines()[y]]).toEqual([
          true,
          `field ${index}`,
          expect.stringContaining('x'),
        ]);
      }
    }
    await app.unmount();
    expect(history(app)).toEqual([
      'shell',
      ...indexes.flatMap((index) => [`field ${index}`, expect.stringContaining('xx')]),
    ]);
  });

  test.each([
    [
      'a text area',
      <TextArea key="a" autoFocus height={25} defaultValue={numbered('line', 25).join('\n')} />,
      'ctrl+home',
    ],
    ['a list', <List key="l" autoFocus height={25} items={numbered('line', 25)} />, 'home'],
  ])('in %s that is taller than it', async (_name, element, toStart) => {
    const app = await renderTest(element, small);
    await app.press(toStart);
    for (const line of numbered('line', 25)) {
      expect(app.text()).toMatch(new RegExp(`${line}\\b`));
      await app.press('down');
    }
    expect(app.scrollback()).toEqual([]);
  });

  test('and what is below it shows too, if it can', async () => {
    const app = await renderTest(
      <>
        {text(numbered('row', 5))}
        <TextInput autoFocus />
        {text(numbered('choice', 8))}
      </>,
      small,
    );
    expect([app.lines()[0], app.cursor().y, app.lines().at(-1)]).toEqual(['row 4', 1, 'choice 7']);
  });

  test('with its overlay and the mouse', async () => {
    const chosen = [];
    const app = await renderTest(
      <>
        <Select autoFocus options={['apple', 'lemon']} onChange={(value) => chosen.push(value)} />
        {text(numbered('row', 30))}
      </>,
      small,
    );
    await app.press('enter');
    await app.click('lemon');
    expect(chosen).toEqual(['lemon']);
  });

  test('while what streams above an input still passes into the scrollback', async () => {
    const view = (count) => (
      <Box flexDirection="column" focusable>
        {text(numbered('row', count))}
        <TextInput autoFocus defaultValue="draft" />
      </Box>
    );
    const app = await renderTest(view(1), small);
    for (const count of [9, 10, 30]) await app.rerender(view(count));
    expect(history(app)).toEqual([...numbered('row', 30), expect.stringContaining('draft')]);
  });
});

describe('an app that fits again', () => {
  const view = (live, done = []) => (
    <>
      <Static items={done}>{(lines) => <Box key="done">{text(lines)}</Box>}</Static>
      {text([...live, 'prompt'])}
    </>
  );
  const [long, short] = [numbered('row', 30), numbered('row', 2)];

  test('shows whole, and writes nothing twice when it grows again', async () => {
    const app = await renderTest(view(long), small);
    await app.rerender(view([...short, '28 more']));
    expect(app.text()).toBe('row 0\nrow 1\n28 more\nprompt');
    await app.rerender(view(long));
    await app.rerender(view([], [long]));
    expect(history(app)).toEqual([...long, 'prompt']);
  });

  test('stays whole at exit', async () => {
    const app = await renderTest(view(long), small);
    await app.rerender(view(short));
    await app.unmount();
    expect(app.text()).toBe('row 0\nrow 1\nprompt');
  });

  test('takes its rows back when the window gets taller', async () => {
    const app = await renderTest(view(long), { ...small, before: 'shell\n' });
    await app.resize(30, 40);
    await app.rerender(view(['changed', ...long.slice(1)]));
    expect(history(app)).toEqual(['shell', 'changed', ...long.slice(1), 'prompt']);
  });

  test('rows that finish below a header are not written twice', async () => {
    const app = await renderTest(view(['header', ...long]), small);
    await app.rerender(view(['header'], [long]));
    expect(history(app)).toEqual(['header', ...long, 'header', 'prompt']);
  });
});

describe('a narrower window', () => {
  test('loses no truncated row of a tall app', async () => {
    const rows = numbered('row', 30).map((row) => `${row} ${'abc '.repeat(9)}`);
    const Rows = () => useInput(() => {}) ?? <Text wrap="truncate">{rows.join('\n')}</Text>;
    const app = await renderTest(<Rows />, { columns: 60, rows: 10 });
    await app.resize(20, 10);
    await app.unmount();
    expect(
      history(app)
        .join('\n')
        .match(/row \d+/g),
    ).toEqual(numbered('row', 30));
  });

  const box = program(`
    function App() {
      useInput(() => {}, { isActive: Boolean(process.env.LISTENS) });
      return <Box borderStyle="single"><Text>{tessera.useWindowSize().columns} wide</Text></Box>;
    }
    setInterval(() => {}, 1000);
    render(<App />);`);

  test.each([
    ['rewraps', 'answers', true, { LISTENS: '1', TERM: 'xterm' }],
    ['cuts rows off', 'answers', false, { LISTENS: '1', TERM_PROGRAM: 'vscode' }],
    ['rewraps', 'cannot be asked', true, {}],
    ['cuts rows off', 'cannot be asked', false, {}],
    ['rewraps', 'never answers', true, { LISTENS: '1' }],
  ])('leaves one box below the history on a terminal that %s and %s', async (_how, asking, rewraps, env) => {
    needs('seq');
    const replyDelay = asking === 'never answers' ? Number.POSITIVE_INFINITY : 0;
    const app = inPty(`seq 20; exec ${node(box)}`, { env, replyDelay });
    if (!rewraps) app.terminal.options.windowsPty = { backend: 'winpty', buildNumber: 1 };
    await app.shows('60 wide');
    app.resize(25, 12);
    await app.shows('25 wide');
    const rule = '─'.repeat(23);
    const shell = Array.from({ length: 20 }, (_, index) => `${index + 1}`);
    // Without rewrapping, the emulator keeps cells beyond its right edge.
    const lines = app
      .text()
      .split('\n')
      .map((line) => line.slice(0, 25));
    expect(lines).toEqual([...shell, `┌${rule}┐`, `│${'25 wide'.padEnd(23)}│`, `└${rule}┘`]);
    expect(app.output.includes('\x1b[6n')).toBe('LISTENS' in env);
  });
});

describe('an app with no listener', () => {
  const spinner = (then) =>
    node(
      program(`
    import { execSync, spawnSync } from 'node:child_process';
    import { readSync } from 'node:fs';
    import { createInterface } from 'node:readline/promises';
    const echoes = () => /\\secho\\s/.test(execSync('stty -a < /dev/tty', { encoding: 'utf8' }));
    const app = render(<Text>starting</Text>);
    const turn = () => new Promise((resolve) => setTimeout(resolve, 20));
    for (let turns = 0; process.env.BEHIND ? turns < 5 : echoes(); turns++) await turn();
    app.rerender(<Text>working</Text>);
    await app.waitUntilRenderFlush();
    ${then}`),
    );
  const restoring = (command) =>
    `trap : INT; before=$(stty -g); ${command}; status=$?; [ "$before" = "$(stty -g)" ] && echo "restored $status"`;
  beforeAll(() => needs('stty'));

  test('does not echo keys, and leaves them for a child process', async () => {
    const child = `
      const { stdout } = spawnSync('bash', ['-c', 'read line; echo -n "got $line"'], { stdio: [0, 'pipe', 2] });
      app.rerender(<Text>{String(stdout)}</Text>);
      app.unmount();
      console.log('echoes ' + echoes());
      console.log(String(readSync(0, Buffer.alloc(9))));`;
    const app = inPty(spinner(child));
    await app.shows('working');
    app.write('typed\r');
    await app.shows('echoes');
    app.write('more\r');
    expect([await app.exit(), app.text()]).toEqual([0, 'got typed\nechoes true\nmore\n5']);
  });

  test('leaves the echo on after a readline that outlasts it', async () => {
    const question = `
      const lines = createInterface({ input: process.stdin, output: process.stdout });
      app.unmount();
      const answer = await lines.question('name? ');
      lines.close();
      console.log(answer, echoes());`;
    const app = inPty(spinner(question));
    await app.shows('name?');
    app.write('Ada\r');
    expect([await app.exit(), app.text()]).toEqual([0, 'working\nname? Ada\nAda true']);
  });

  test('ends on Ctrl+C', async () => {
    const app = inPty(restoring(spinner('setInterval(() => {}, 1000);')));
    await app.shows('working');
    app.write('\x03');
    await app.shows(/^working\nrestored 130$/);
  });

  test('is not stopped in the background', async () => {
    const app = inPty(`set -m; ${spinner('app.unmount();')} & wait $!; echo "status $?"`, { env: { BEHIND: '1' } });
    await app.shows(/status \d+/);
    expect(app.text()).toMatch(/^working\n.*status 0$/s);
  });
});

test('a second render on a stream changes the screen, and names the options that it cannot change', async () => {
  let output = '';
  const stdout = Object.assign(new PassThrough(), { isTTY: true }).on('data', (data) => (output += data));
  const options = { stdout, stderr: stdout, stdin: new PassThrough(), env: { TERM: 'xterm' }, patchConsole: false };
  render(<Text>first</Text>, options);
  const app = render(<Text>second</Text>, { ...options, alternateScreen: true, maxFps: 5 });
  await app.waitUntilRenderFlush();
  app.unmount();
  await app.waitUntilExit();
  expect(output).toMatch(/first.*render ignores maxFps\..*\?1049h.*second.*\?1049l/s);
});
