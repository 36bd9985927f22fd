import type { ReactNode } from 'react';
import { Box, Text } from 'tessera-tui';
import { Accordion, List, Modal, Panel, ScrollView, Select, Tabs, Tree, useDialog } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';

const items = Array.from({ length: 50 }, (_, index) => `r${index}`);
const list = <List items={items} scrollbar={false} autoFocus />;
const show = (element: ReactNode, rows: number) => renderTest(element, { columns: 14, rows, alternateScreen: true });

test('a panel and tabs shrink with the list in them, and a panel of text does not', async () => {
  const app = await show(
    <>
      <Panel>Heading</Panel>
      <Panel>
        <Tabs items={[{ value: 'All', content: list }]} />
      </Panel>
    </>,
    9,
  );
  await app.press('G');
  expect(app.lines()).toEqual([
    '╭────────────╮',
    '│ Heading    │',
    '╰────────────╯',
    '╭────────────╮',
    '│  All       │',
    '├─━━━━━──────┤',
    '│   r48      │',
    '│ › r49      │',
    '╰────────────╯',
  ]);
});

test('only the section with the list shrinks', async () => {
  const sections = [
    { value: 'a', content: list },
    { value: 'b', content: 'one\ntwo' },
  ];
  const app = await show(<Accordion items={sections} defaultValue={['a', 'b']} />, 6);
  await app.press('G');
  expect(app.lines()).toEqual(['  ▾ a', '      r48', '    › r49', '  ▾ b', '    one', '    two']);
});

test('a list that floats takes no room from the panel that opened it', async () => {
  const app = await show(
    <>
      <Panel>
        <Select options={['a']} placeholder="?" autoFocus />
        <Text>{'1\n2\n3\n4'}</Text>
      </Panel>
      <List items={items} />
    </>,
    9,
  );
  await app.press('enter');
  expect(app.lines()[6]).toBe('╰────────────╯');
});

test.each([
  ['a modal', <Modal key="modal">{list}</Modal>],
  [
    'a scroll view',
    <ScrollView key="view">
      <Box height={3} />
      <Tree items={items.map((label) => ({ label }))} arrows={false} autoFocus />
    </ScrollView>,
  ],
])('%s follows the selection of rows that are higher than it', async (_name, element) => {
  const app = await show(element, 6);
  await app.press('G');
  expect(app.text()).toMatch(/› +r49/);
  await app.press('g');
  expect(app.text()).toMatch(/› +r0/);
});

test('the list of a dialog fits a low window, under its message', async () => {
  function Ask(): ReactNode {
    const dialog = useDialog();
    return <Text onClick={() => void dialog.select('Which?', items)}>ask</Text>;
  }
  const app = await show(<Ask />, 5);
  await app.click('ask');
  await app.press('end');
  expect(app.lines().slice(1, 4)).toEqual(['│ Which?     │', '│   r48    │ │', '│ › r49    ┃ │']);
});
