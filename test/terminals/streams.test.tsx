// An app on streams of someone else's making.
import { EventEmitter } from 'node:events';
import { PassThrough } from 'node:stream';
import { useEffect } from 'react';
import { render, Text, useColorScheme, useInput, useStdin, useStdout } from 'tessera-tui';

const turn = () => new Promise(setImmediate);
const terminal = () => Object.assign(new PassThrough(), { isTTY: true, columns: 40, rows: 10, setRawMode() {} });

function Keys({ keys }) {
  useInput((input) => keys.push(input));
  return null;
}

test.each([[['readable']], [['data']], [['readable', 'data']], [['data', 'readable']]])(
  'a stand-in for stdin that emits %j gives each key once',
  async (events) => {
    const waiting = [];
    const stdin = Object.assign(new EventEmitter(), { isTTY: true, read: () => waiting.shift() ?? null });
    const keys = [];
    const app = render(<Keys keys={keys} />, { stdin, stdout: new PassThrough() });
    for (const key of 'aab') {
      waiting[0] = key;
      for (const event of events) stdin.emit(event, key);
    }
    app.unmount();
    await app.waitUntilExit();
    expect(keys).toEqual(['a', 'a', 'b']);
    expect(stdin.eventNames()).toEqual([]);
  },
);

test("the terminal's replies never reach the app's own listener, wherever the reads cut them", async () => {
  const replies = '\x1b]10;rgb:00/00/00\x1b\\é\x1b]11;rgb:ff/ff/ff\x07\x1b[A\x1b[?62;4c';
  const bytes = Buffer.from(`a${replies}b\x1b[?1;2c`);
  for (let cut = 1; cut < bytes.length; cut++) {
    let [heard, scheme] = ['', ''];
    function Reader() {
      const { stdin, setRawMode } = useStdin();
      scheme = useColorScheme();
      useEffect(() => {
        setRawMode(true);
        stdin.on('data', (text) => (heard += text));
      }, [stdin, setRawMode]);
      return null;
    }
    const stdin = terminal();
    const app = render(<Reader />, { stdin, stdout: terminal(), env: { TERM: 'xterm' }, patchConsole: false });
    await turn();
    stdin.write(bytes.subarray(0, cut));
    stdin.write(bytes.subarray(cut));
    await app.waitUntilRenderFlush();
    app.unmount();
    // The last reply answers no question of Tessera's, so the app must have asked for it.
    expect({ heard, scheme }).toEqual({ heard: 'aé\x1b[Ab\x1b[?1;2c', scheme: 'light' });
  }
});

test.each([false, true])('nothing is written to a stream that has ended (a terminal: %s)', async (isTTY) => {
  const stdout = Object.assign(new PassThrough(), { isTTY }).resume();
  const errors = [];
  stdout.on('error', (error) => errors.push(error));
  let write;
  function Writer() {
    ({ write } = useStdout());
    return <Text>hi</Text>;
  }
  const app = render(<Writer />, { stdout, stdin: new PassThrough(), patchConsole: false });
  stdout.end();
  app.unmount();
  write('late');
  await app.waitUntilExit();
  await turn();
  expect(errors).toEqual([]);
});

test.each([
  ['development', true],
  ['production', false],
])('with NODE_ENV=%s, a warning about a bad prop is shown: %s', (mode, isShown) => {
  const stderr = new PassThrough();
  const before = process.env.NODE_ENV;
  render(null, { stdout: new PassThrough() }).unmount();
  process.env.NODE_ENV = mode;
  try {
    render(<Text color="dim">quiet</Text>, { stdout: new PassThrough(), stderr }).unmount();
  } finally {
    process.env.NODE_ENV = before;
  }
  expect(String(stderr.read()).includes('"dim" is unknown')).toBe(isShown);
});
