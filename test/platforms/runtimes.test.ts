// The built package under the other runtimes, in a real PTY.
import { needs } from '../support/needs.js';
import { inPty, program } from '../support/pty.js';

const path = program(`
  function App() {
    const [last, setLast] = useState('nothing');
    const { columns } = tessera.useWindowSize();
    useInput((input, key) => {
      if (input === 'x') throw new Error('boom');
      setLast(key.name);
    });
    return <Box borderStyle="round" width={20} onClick={() => setLast('click')}><Text>漢字 {last} {columns}</Text></Box>;
  }
  render(<App />, { alternateScreen: true });`);

const frame = (text: string) => `╭${'─'.repeat(18)}╮\n│漢字 ${text.padEnd(13)}│\n╰${'─'.repeat(18)}╯`;

describe.each([
  ['bun', 'bun --no-install'],
  ['deno', 'deno run --allow-all --no-config --no-lock --node-modules-dir=manual'],
])('under %s', (runtime, command) => {
  beforeAll(() => needs(runtime));

  async function start() {
    const app = inPty(
      `before=$(stty -g); ${command} ${path}; status=$?; [ "$before" = "$(stty -g)" ] && echo "restored $status"; read`,
      { env: { DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' } },
    );
    await app.shows(frame('nothing 60'));
    return app;
  }

  test('an app follows keys, the mouse and the size of the window', async () => {
    const app = await start();
    app.write('\x1b[A');
    await app.shows(frame('up 60'));
    app.write('\x1b[<0;3;2M\x1b[<0;3;2m');
    await app.shows(frame('click 60'));
    app.resize(40, 12);
    await app.shows(frame('click 40'));
  });

  test.each([
    ['Ctrl+C', '\x03', /^restored 0$/],
    ['an error', 'x', /boom.*restored 1$/s],
  ])('after %s the terminal is as it was', async (_name, key, screen) => {
    const app = await start();
    expect(app.terminal.buffer.active.type).toBe('alternate');
    app.write(key);
    await app.shows(screen);
    expect(app.terminal.buffer.active.type).toBe('normal');
    expect(app.terminal.modes).toMatchObject({ bracketedPasteMode: false, mouseTrackingMode: 'none' });
  });
});
