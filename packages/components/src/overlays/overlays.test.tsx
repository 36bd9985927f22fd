import { type ReactNode, StrictMode } from 'react';
import { Text } from 'tessera-tui';
import { ContextMenu, Modal, MultiSelect, Popover, Select, Tooltip } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';
import { Stylesheet } from 'tessera-tui/theme';

const WIDE = '日本語👩‍👩‍👧';
const words = <Text>{WIDE}</Text>;
const OVERLAYS: [string, ReactNode][] = [
  [
    'Modal',
    <Modal key="" title={WIDE}>
      {words}
    </Modal>,
  ],
  [
    'Popover',
    <Popover key="" anchor={{ x: 3, y: 3 }}>
      {words}
    </Popover>,
  ],
  ['Tooltip', <Tooltip key="" open text={WIDE} />],
  ['ContextMenu', <ContextMenu key="" open items={[WIDE]} maxRows={Number.NaN} />],
  ['Select', <Select key="" autoFocus options={[WIDE]} />],
  ['MultiSelect', <MultiSelect key="" autoFocus options={[WIDE]} />],
];

test.each(OVERLAYS)('%s opens in a tiny window, and is whole once there is room', async (_name, element) => {
  const app = await renderTest(<StrictMode>{element}</StrictMode>, { columns: 2, rows: 1, alternateScreen: true });
  await app.press('down');
  await app.resize(40, 8);
  expect(app.text()).toMatch(/│.*日本語/);
});

test.each(OVERLAYS)('a screen reader hears an open %s', async (_name, element) => {
  const app = await renderTest(element, { isScreenReaderEnabled: true });
  await app.press('down');
  expect(app.text()).toContain('日本語');
});

test("stylesheets reach a widget's parts inside its portal", async () => {
  const app = await renderTest(
    <Stylesheet css="Select::part(menu) { border-style: double }">
      <Select autoFocus options={['a']} />
    </Stylesheet>,
  );
  await app.press('enter');
  expect(app.lines()[1]).toMatch(/^╔═+╗$/);
});
