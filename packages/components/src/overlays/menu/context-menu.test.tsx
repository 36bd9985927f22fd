import type { ReactNode } from 'react';
import { Box, Text } from 'tessera-tui';
import { ContextMenu, type ContextMenuProps } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';

const SCREEN = { columns: 20, rows: 6, alternateScreen: true };
const ITEMS = [{ label: 'Copy', hint: '^C' }, { label: 'Cut', disabled: true }, 'Drop'];

const screen = (props: Partial<ContextMenuProps>): ReactNode => (
  <ContextMenu items={ITEMS} {...props}>
    <Box autoFocus>
      <Text>notes.txt</Text>
    </Box>
  </ContextMenu>
);

test('a right click opens it at the pointer, and a click chooses', async () => {
  const chosen: unknown[] = [];
  const app = await renderTest(screen({ onActivate: (...choice) => chosen.push(choice) }), SCREEN);
  await app.click(2, 0, { button: 'right' });
  expect(app.lines()).toEqual([
    'notes.txt',
    '  ╭─────────────╮',
    '  │› Copy    ^C │',
    '  │  Cut        │',
    '  │  Drop       │',
    '  ╰─────────────╯',
  ]);
  await app.click('Cut');
  await app.click('Drop');
  expect([app.text(), chosen]).toEqual(['notes.txt', [['Drop', 2]]]);
});

test('keys open it, wrap around and choose, and the focus comes back', async () => {
  const chosen: number[] = [];
  const app = await renderTest(screen({ onActivate: (_item, index) => chosen.push(index) }), SCREEN);
  await app.press('shift+f10', 'up', 'enter', 'shift+f10', 'escape', 'shift+f10', 'enter');
  expect([app.text(), chosen]).toEqual(['notes.txt', [2, 0]]);
});

test('a controlled one only asks', async () => {
  const asked: string[] = [];
  const asks = { onOpen: () => asked.push('open'), onClose: () => asked.push('close') };
  const app = await renderTest(screen({ open: false, ...asks }), SCREEN);
  await app.click('notes', { button: 'right' });
  expect(app.text()).toBe('notes.txt');
  await app.rerender(screen({ open: true, ...asks }));
  await app.click(19, 0, { button: 'right' });
  expect([app.text().includes('Copy'), asked]).toEqual([true, ['open', 'close']]);
});
