// Asking the terminal for its colours: when it happens, and that no answer is ever taken for keys.
import { PassThrough } from 'node:stream';
import { useState } from 'react';
import { Box, defaultTokens, render, Text, useApp, useInput, useTerminalColors } from 'tessera-tui';
import { renderTest } from 'tessera-tui/testing';
import { PALETTES } from '../support/palettes.js';
import { inPty, node, program } from '../support/pty.js';

const END = '\x1b[?62c';
const reply = (subject, color, end = '\x1b\\') =>
  `\x1b]${subject};rgb:${color.slice(1).replace(/(..)(?!$)/g, '$1/')}${end}`;
const answerOf = ({ foreground, background, palette }) =>
  reply(10, foreground) + reply(11, background) + palette.map((color, at) => reply(`4;${at}`, color)).join('') + END;

function manualClock() {
  const timers = new Set();
  let time = 0;
  return {
    now: () => time,
    setTimeout(callback, delay) {
      const timer = { callback, at: time + delay };
      timers.add(timer);
      return () => timers.delete(timer);
    },
    advance(milliseconds) {
      time += milliseconds;
      for (const timer of [...timers]) if (timer.at <= time && timers.delete(timer)) timer.callback();
    },
  };
}

function terminal() {
  const stream = () => Object.assign(new PassThrough(), { isTTY: true, columns: 20, rows: 4, setRawMode() {} });
  const made = { stdin: stream(), stdout: stream(), output: '' };
  made.stdout.on('data', (data) => (made.output += data));
  return made;
}

async function start({ readsKeys = true, env = {}, on = terminal(), ...options } = {}) {
  const clock = manualClock();
  const seen = { keys: [], colors: undefined, controls: undefined };
  function App() {
    const [typed, setTyped] = useState('');
    useInput((input, key) => seen.keys.push(key.name) && setTyped(input), { isActive: readsKeys });
    seen.colors = useTerminalColors();
    seen.controls = useApp();
    return <Text color="accent.primary">hello{typed}</Text>;
  }
  const { stdin, stdout } = on;
  const app = render(<App />, {
    ...{ stdin, stdout, clock, patchConsole: false, alternateScreen: true, ...options },
    env: { TERM: 'xterm-256color', COLORTERM: 'truecolor', ...env },
  });
  const wait = async (milliseconds = 0) => {
    await app.waitUntilRenderFlush();
    clock.advance(milliseconds);
    await app.waitUntilRenderFlush();
  };
  await wait();
  const send = (text, pause) => stdin.write(text) && wait(pause);
  return { app, clock, seen, on, wait, send, questions: () => on.output.split('\x1b]11;?').length - 1 };
}

test('the question follows the first frame, which has the safe colours', async () => {
  const { on, seen, send } = await start();
  expect(on.output).toMatch(/hello.*\x1b\]10;\?.*\x1b\]11;\?.*\x1b\]4;0;\?.*\x1b\]4;15;\?\x1b\\\x1b\[c/s);
  expect(seen.colors.tokens).toBe(defaultTokens);
  await send(answerOf(PALETTES.Nord));
  expect(seen.colors).toMatchObject(PALETTES.Nord);
});

test('an answer that is cut anywhere, with a pause, is no key', async () => {
  const answer = `${reply(11, '#002b36')}${reply('4;12', '#123456', '\x07')}${END}`;
  for (let cut = 1; cut < answer.length; cut++) {
    const { app, seen, send } = await start();
    await send(`a${answer.slice(0, cut)}`, 200);
    await send(`${answer.slice(cut)}b`);
    expect([cut, seen.keys, seen.colors.background, seen.colors.palette[12]]).toEqual([
      cut,
      ['a', 'b'],
      '#002b36',
      '#123456',
    ]);
    app.unmount();
  }
});

test('Escape is still Escape while an answer is due', async () => {
  const { seen, send } = await start();
  await send('\x1b', 50);
  await send('a\x1b', 250);
  expect(seen.keys).toEqual(['escape', 'a', 'escape']);
});

test.each([
  ['rgb:f/8/0', '#ff8800'],
  ['rgb:FFF/800/000', '#ff8000'],
  ['rgba:ffff/8080/0000/ffff', '#ff8000'],
  ['rgb:12345/0/0', undefined],
  ['?', undefined],
])('the colour %s is %s, also when it comes late and after the end of the answer', async (text, color) => {
  const { seen, send } = await start();
  await send(END, 5000);
  await send(`\x1b]4;3;${text}\x07\x1b]4;200;${text}\x07`);
  expect([seen.keys, seen.colors.palette[3], seen.colors.palette.length]).toEqual([[], color, 16]);
});

test.each([
  ['an app that reads no keys', { readsKeys: false }],
  ['NO_COLOR', { env: { NO_COLOR: '1' } }],
  ['GNU screen', { env: { TERM: 'screen.xterm-256color' } }],
  ['the Linux console', { env: { TERM: 'linux' } }],
])('%s asks nothing', async (_name, options) => {
  const { on, wait } = await start(options);
  await wait(1000);
  expect(on.output).not.toMatch(/\x1b\]|2031/);
});

test('tmux is not asked for its palette', async () => {
  const { on, questions } = await start({ env: { TMUX: '1' } });
  expect([questions(), on.output.includes('\x1b]4;')]).toEqual([1, false]);
});

test('it asks again at a report, at the focus, and after another program', async () => {
  const { seen, send, wait, questions } = await start();
  await send(`${END}\x1b[?997;2n`);
  await send(`${END}\x1b[O\x1b[I`);
  await send(END);
  expect(questions()).toBe(3);
  await send('\x1b[?997;1n');
  await send(answerOf(PALETTES.Nord));
  expect(seen.colors).toMatchObject(PALETTES.Nord);
  await seen.controls.suspendTerminal(() => {});
  await wait();
  expect([questions(), seen.keys]).toEqual([5, []]);
});

test.each([
  [true, 2],
  [false, 1],
])('a key has an old answer checked, on the alternate screen only (%s)', async (alternateScreen, asked) => {
  const { seen, send, wait, questions } = await start({ alternateScreen });
  await wait(100);
  await send(answerOf(PALETTES.Nord));
  await send('a', 100);
  await wait(6000);
  expect(questions()).toBe(1);
  await send('b', 100);
  await send('c', 100);
  expect([questions(), seen.keys]).toEqual([asked, ['a', 'b', 'c']]);
});

test('an inline app that is over at once asks nothing, and so waits for nothing', async () => {
  const { app, wait, questions } = await start({ alternateScreen: false });
  await wait(99);
  app.unmount();
  await app.waitUntilExit();
  await wait(1000);
  expect(questions()).toBe(0);
});

test('the next app on a stream starts with the answer, and an app on another does not', async () => {
  const { app, on, wait, send } = await start({ alternateScreen: false });
  await wait(100);
  await send(answerOf(PALETTES.Nord));
  expect((await start()).seen.colors.background).toBeUndefined();
  app.unmount();
  await app.waitUntilExit();
  expect((await start({ on })).seen.colors).toMatchObject(PALETTES.Nord);
});

test('a terminal that has stayed silent is not asked by the next app', async () => {
  const { app, on, wait, questions } = await start();
  await wait(600);
  app.unmount();
  await app.waitUntilExit();
  await start({ on });
  expect(questions()).toBe(1);
});

test('inline, new colours leave each line in the scrollback once', async () => {
  const lines = Array.from({ length: 9 }, (_, at) => `line ${at}`);
  const app = await renderTest(
    <Box flexDirection="column" color="error">
      <Text>{lines.join('\n')}</Text>
    </Box>,
    { rows: 4, terminalColors: {}, before: '$ app\n' },
  );
  await app.setColorScheme('dark', PALETTES.Dracula);
  expect(app.cell(0, 2).color).not.toBe(defaultTokens.error);
  await app.unmount();
  expect([...app.scrollback(), ...app.lines()].filter(Boolean)).toEqual(['$ app', ...lines]);
});

test('what is typed while a question waits for a late answer goes to the next one, and the shell gets nothing', async () => {
  const script = program(`
    import { prompt } from 'tessera-tui/prompts';
    console.log('got', await prompt('First'), await prompt('Second'));`);
  const app = inPty(`${node(script)}; read -r rest; echo "shell [$rest]"`, { replyDelay: Infinity });
  await app.until(() => app.output.includes('\x1b]11;?'));
  app.write('one\r');
  await app.until(() => app.output.includes('\x1b[?2031l'));
  app.write(`two\r${answerOf(PALETTES.Nord)}`);
  await app.shows('got one two');
  app.write('\r');
  await app.shows('shell []');
});

test('an app that ends while the answer is arriving stays for the rest of it', async () => {
  const { app, on, clock } = await start();
  const modes = [];
  on.stdin.setRawMode = (isRaw) => modes.push(isRaw);
  const pass = async (milliseconds) => {
    await new Promise(setImmediate);
    clock.advance(milliseconds);
    await new Promise(setImmediate);
  };
  app.unmount();
  for (let index = 0; index < 8; index++) {
    on.stdin.write(reply(`4;${index}`, '#123456'));
    await pass(200);
  }
  expect(modes).toEqual([]);
  await pass(100);
  expect(modes).toEqual([false]);
});
