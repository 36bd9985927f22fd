// The built package in GNU screen, which reads our output with a parser of its own and draws it again.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { needs } from '../support/needs.js';
import { inPty, node, program } from '../support/pty.js';

const folder = mkdtempSync(join(tmpdir(), 'tessera-'));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

test('an inline app redraws in place, and leaves its last frame between what came before and after', async () => {
  needs('screen');
  const path = program(`
    function App() {
      const [count, setCount] = useState(0);
      useInput((_, key) => key.upArrow && setCount(count + 1));
      return <Box borderStyle="single" width={11}><Text>count {count}</Text></Box>;
    }
    render(<App />);`);
  const screen = (count: number) => `before\n┌─────────┐\n│count ${count}  │\n└─────────┘`;
  // Without autodetach, the session ends with its terminal, also after a failure.
  writeFileSync(join(folder, 'screenrc'), 'autodetach off\nstartup_message off\n');
  const app = inPty(`exec screen -U -c screenrc bash -c 'echo before; ${node(path)}; echo "ended $?"; read'`, {
    cwd: folder,
    env: { SCREENDIR: folder },
  });
  await app.shows(screen(0));
  app.write('\x1b[A');
  await app.shows(screen(1));
  app.write('\x03');
  await app.shows('ended');
  expect(app.text()).toBe(`${screen(1)}\nended 0`);
  app.write('\r');
  expect(await app.exit()).toBe(0);
});
