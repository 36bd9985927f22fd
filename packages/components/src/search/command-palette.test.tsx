import { type ReactNode, useRef, useState } from 'react';
import { Box, type DOMElement, KeymapProvider, Text, useCommand } from 'tessera-tui';
import { CommandPalette, type CommandPaletteProps, TextInput } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';

function App({ children, ...props }: CommandPaletteProps & { children?: ReactNode }): ReactNode {
  const [saves, setSaves] = useState(0);
  const input = useRef<DOMElement>(null);
  useCommand({ id: 'save', label: 'Save', category: 'File', key: 'ctrl+s', run: () => setSaves(saves + 1) });
  useCommand({ id: 'undo', label: 'Undo', enabled: false, run: () => setSaves(-1) });
  useCommand({ id: 'name', label: 'Rename', category: 'Edit', run: () => input.current?.focus() });
  return (
    <Box flexDirection="column">
      <Text focusable autoFocus>
        saves: {saves}
      </Text>
      <TextInput ref={input} />
      {children ?? <CommandPalette {...props} />}
    </Box>
  );
}
const SIZE = { columns: 30, rows: 14, alternateScreen: true };

test('its key opens it, and Enter runs the match and closes it', async () => {
  const app = await renderTest(<App />, SIZE);
  await app.press('ctrl+p');
  expect(app.lines().slice(1, 9)).toEqual([
    '╭─ Commands ─────────────────╮',
    '│ / Type a command…      2/2 │',
    '├────────────────────────────┤',
    '│ File                       │',
    '│ › Save             Ctrl+S  │',
    '│                            │',
    '│ Edit                       │',
    '│   Rename                   │',
  ]);
  await app.type('file\n');
  expect(app.text()).toBe('saves: 1');
});

test('a command can move the focus', async () => {
  const app = await renderTest(<App defaultOpen />, SIZE);
  await app.send('ren\rhello');
  expect(app.text()).toBe('saves: 0\nhello');
});

test('a command runs once when closing unmounts the palette', async () => {
  function Once(): ReactNode {
    const [isOpen, setOpen] = useState(true);
    return isOpen && <CommandPalette open onClose={() => setOpen(false)} />;
  }
  const app = await renderTest(
    <App>
      <Once />
    </App>,
    SIZE,
  );
  await app.doubleClick('Save');
  expect(app.text()).toBe('saves: 1');
});

test('a disabled command can show, but not run', async () => {
  const app = await renderTest(<App defaultOpen showDisabled />, SIZE);
  await app.type('undo\n');
  expect(app.text()).toContain('│   Undo');
  await app.press('escape');
  expect(app.text()).toBe('saves: 0');
});

test('the opening key can be rebound', async () => {
  const app = await renderTest(
    <KeymapProvider keymap={{ 'commandPalette.open': 'f1' }}>
      <App />
    </KeymapProvider>,
    SIZE,
  );
  await app.press('ctrl+p');
  expect(app.text()).toBe('saves: 0');
  await app.press('f1');
  expect(app.text()).toContain('Commands');
});
