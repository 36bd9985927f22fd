import type { ReactNode } from 'react';
import { Box, Text } from 'tessera-tui';
import { Tooltip, type TooltipProps } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';

const SCREEN = { columns: 16, rows: 4, alternateScreen: true };
const SHOWN = ['  ╭────╮', '  │ 保 │', '  ╰────╯', '   Save'];

const screen = (props?: Partial<TooltipProps>): ReactNode => (
  <Tooltip text="保" marginTop={3} marginLeft={3} {...props}>
    <Box focusable>
      <Text>Save</Text>
    </Box>
  </Tooltip>
);

test('it shows once the pointer has rested, and goes with it', async () => {
  const app = await renderTest(screen(), SCREEN);
  await app.mouseMove('Save');
  await app.advance(399);
  expect(app.text().trim()).toBe('Save');
  await app.advance(1);
  expect(app.lines()).toEqual(SHOWN);
  await app.mouseMove(15, 3);
  expect([app.text().trim(), app.pendingTimers()]).toEqual(['Save', 0]);
});

test('it shows for the focus, until Escape', async () => {
  const app = await renderTest(screen({ delay: 0 }), SCREEN);
  await app.press('tab');
  expect(app.lines()).toEqual(SHOWN);
  await app.press('escape');
  expect(app.text().trim()).toBe('Save');
});

test('`open` decides if it is given, but an empty tooltip never shows', async () => {
  const app = await renderTest(screen({ open: true }), SCREEN);
  expect(app.lines()).toEqual(SHOWN);
  await app.rerender(screen({ open: true, text: '' }));
  expect(app.text().trim()).toBe('Save');
});
