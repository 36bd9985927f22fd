import { program, until } from '../../support/pty.js';
import { inRealTerminal } from './real-terminal.js';

const ORANGE = [235, 115, 30];

async function start(path: string) {
  const settings = [
    'allow_remote_control=yes',
    'update_check_interval=0',
    'remember_window_size=no',
    'initial_window_width=60c',
    'initial_window_height=14c',
  ];
  const kitty = await inRealTerminal('kitty', (folder) => [
    ...['--config', 'NONE', '--listen-on', `unix:${folder}/socket`],
    ...settings.flatMap((setting) => ['-o', setting]),
    ...[process.execPath, path],
  ]);
  /** The scrollback and the screen. */
  const text = () =>
    kitty.run('kitty', '@', '--to', `unix:${kitty.folder}/socket`, 'get-text', '--extent', 'all').trimEnd();
  return { ...kitty, text };
}

test('a narrowed window shows no ghost of an inline app', async () => {
  const kitty = await start(
    program(`
      function App() {
        useInput(() => {});
        const { columns } = tessera.useWindowSize();
        return <Box borderStyle="single"><Text backgroundColor="rgb(${ORANGE})">{columns}</Text></Box>;
      }
      console.log('before');
      render(<App />);`),
  );
  await until(() => kitty.find(ORANGE).count > 0);
  let columns = '60';
  for (const width of [400, 150, 480, 250]) {
    kitty.resize(width, 260);
    await until(() => !kitty.text().includes(`│${columns} `) && /│\d+ +│\n└─+┘$/.test(kitty.text()), kitty.text);
    expect(kitty.text()).toMatch(/^before\n┌─+┐\n│\d+ +│\n└─+┘$/);
    columns = /\d+/.exec(kitty.text())[0];
  }
});

test('a picture shows, in placeholders only if this kitty has them, and leaves nothing as it moves and goes', async () => {
  const kitty = await start(
    program(`
      import { Image } from 'tessera-tui/graphics';
      const src = { width: 1, height: 1, data: Uint8Array.of(${ORANGE}, 255) };
      function App() {
        const [key, setKey] = useState('');
        useInput(setKey);
        const { cellSize } = tessera.useTerminalGraphics();
        return <Box paddingLeft={key === 'm' ? 10 : 0}>{cellSize && key !== 'u' && <Image src={src} width={10} height={4} fit="scale" />}</Box>;
      }
      render(<App />);`),
  );
  await until(() => kitty.find(ORANGE).count > 0);
  const { x, width, count } = kitty.find(ORANGE);
  const [major, minor] = kitty.run('kitty', '--version').match(/\d+/g).map(Number);
  expect(kitty.text()).toContain(major > 0 || minor >= 28 ? '\u{10eeee}' : '▀');
  kitty.press('m');
  await kitty.shows(ORANGE, { x: x + width, width, count });
  kitty.press('u');
  await kitty.shows(ORANGE, { count: 0 });
});
