import { TerminalScreen } from 'tessera-tui/terminal';
import { encodeMouse } from './input/encode-mouse.js';

test.each([0, 1])('the scrollback holds 2,000 lines: %i more', async (over) => {
  const screen = new TerminalScreen({ columns: 10, rows: 1 });
  await screen.write(Array.from({ length: 2001 + over }, (_, line) => line).join('\r\n'));
  screen.scrollTo(Number.MAX_SAFE_INTEGER);
  expect(screen.lines()[0]).toBe(String(over));
  screen.dispose();
});

test('a write is refused while more than 50 MB wait', async () => {
  const screen = new TerminalScreen();
  const writes = [new Uint8Array(50_000_000), 'x', 'y'].map((data) => screen.write(data));
  await expect(writes[2]).rejects.toThrow();
  await Promise.all(writes.slice(0, 2));
  screen.dispose();
});

test('without SGR reports, the mouse reaches 95 columns', () => {
  const report = (x: number): string => encodeMouse('down', { button: 'left' }, { x, y: 0 }, false);
  expect([report(94), report(95)]).toEqual(['\x1b[M \x7f!', '']);
});
