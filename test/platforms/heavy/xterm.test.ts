import { program, until } from '../../support/pty.js';
import { inRealTerminal } from './real-terminal.js';

const [CELL_WIDTH, CELL_HEIGHT] = [6, 13];
/** It is not one of the 256 colours, so only sixels can show it, and half blocks show the nearest. */
const [SIXELS, BLOCKS] = [
  [228, 122, 20],
  [215, 135, 0],
];

const path = program(`
  import { Image } from 'tessera-tui/graphics';
  const src = { width: 1, height: 1, data: Uint8Array.of(${SIXELS}, 255) };
  function App() {
    const [key, setKey] = useState('');
    useInput(setKey);
    return (
      <Box height={16} flexDirection="column" overflow="scroll" scrollTop={key === 's' ? 2 : 0}>
        <Box height={30} flexShrink={0} padding={key === 'm' ? 3 : 0} alignItems="flex-start">
          {key !== 'u' && <Image src={src} width={20} height={12} fit="scale" />}
        </Box>
        {key === 'c' && <Box position="absolute" left={2} top={2}><Text>x</Text></Box>}
      </Box>
    );
  }
  render(<App />, { alternateScreen: process.argv[2] === 'alternate' });`);

const start = (screen: string, ...resources: string[]) =>
  inRealTerminal('xterm', () => [
    ...['-ti', 'vt340', '-tn', 'xterm-256color', '-u8', '-fn', '6x13', '-b', '0', '-bw', '0', '-geometry', '50x20'],
    ...resources.flatMap((resource) => ['-xrm', `XTerm*${resource}`]),
    ...['-e', process.execPath, path, screen],
  ]);

const [width, height] = [20 * CELL_WIDTH, 12 * CELL_HEIGHT];
const whole = (column: number, row: number) => ({
  x: column * CELL_WIDTH,
  y: row * CELL_HEIGHT,
  width,
  height,
  count: width * height,
});

test.each(['inline', 'alternate'])(
  '%s, sixels leave nothing behind as they move, scroll, are covered and go',
  async (screen) => {
    const xterm = await start(screen);
    for (const [key, expected] of [
      ['m', whole(3, 3)],
      ['s', { count: 0 }],
      ['c', { count: 0 }],
      ['u', { count: 0 }],
    ] as const) {
      await xterm.shows(SIXELS, whole(0, 0));
      xterm.press(key);
      await xterm.shows(SIXELS, expected);
      await xterm.shows(BLOCKS, key === 's' || key === 'c' ? { width } : { count: 0 });
      xterm.press('r');
    }
  },
);

test("a picture that is larger than xterm's limit shows whole", async () => {
  const xterm = await start('alternate', 'maxGraphicSize: 70x100', 'allowWindowOps: true');
  await xterm.shows(SIXELS, whole(0, 0));
});

test('Ctrl+C ends an app under Caps Lock', async () => {
  const xterm = await start('inline');
  await xterm.shows(SIXELS, whole(0, 0));
  xterm.press('Caps_Lock', 'ctrl+c');
  await until(() => xterm.child.exitCode !== null);
  expect(xterm.child.exitCode).toBe(0);
});
