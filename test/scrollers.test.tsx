// What all the widgets that scroll have in common, whichever entry point they come from.
import { Box, Text } from 'tessera-tui';
import { GridSelector, List, Panel, ScrollView, VirtualList } from 'tessera-tui/components';
import { createEditorBuffer, DocumentView, Editor } from 'tessera-tui/documents';
import { Terminal, TerminalScreen } from 'tessera-tui/terminal';
import { renderTest } from 'tessera-tui/testing';

const rows = Array.from({ length: 100 }, (_, index) => `row ${index}`);
const text = rows.join('\n');

const READERS = {
  ScrollView: () => (
    <ScrollView autoFocus>
      <Text>{text}</Text>
    </ScrollView>
  ),
  VirtualList: () => <VirtualList items={rows} autoFocus />,
  DocumentView: () => <DocumentView autoFocus>{text}</DocumentView>,
};
const SCROLLERS = {
  ...READERS,
  List: () => <List items={rows} />,
  GridSelector: () => <GridSelector options={rows} columns={1} />,
  Editor: () => <Editor buffer={createEditorBuffer(text)} />,
  Terminal: () => <Terminal screen={new TerminalScreen()} />,
};

const framed = (scroller) => (
  <Box flexDirection="column" height={10}>
    <Panel>{scroller}</Panel>
    <Text>status</Text>
  </Box>
);

test.each(Object.entries(SCROLLERS))(
  'a Panel shrinks around a %s, and leaves room for what follows',
  async (_, create) => {
    const app = await renderTest(framed(create()), { columns: 30, rows: 20 });
    expect(app.lines().slice(8, 11)).toEqual([`╰${'─'.repeat(28)}╯`, 'status', '']);
  },
);

test.each(Object.entries(READERS))('%s scrolls by arrows, letters and pages', async (_, create) => {
  const app = await renderTest(framed(create()), { columns: 30, rows: 20 });
  const tops = [];
  for (const key of ['down', 'j', 'k', 'pagedown', 'G', 'pageup', 'g']) {
    await app.press(key);
    tops.push(Number(/row (\d+)/.exec(app.text())[1]));
  }
  expect(tops).toEqual([1, 2, 1, 7, 93, 87, 0]);
});
