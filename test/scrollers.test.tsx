// What all the widgets that scroll have in common, whichever entry point they come from.

import { Box, Text, useKeymap } from 'tessera-tui';
import { GridSelector, KeyHints, List, Panel, ScrollView, VirtualList } from 'tessera-tui/components';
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

test.each(Object.entries(READERS))('%s leaves the keys of a way that it cannot go to the app', async (_, create) => {
  function Help() {
    useKeymap({ help: { keys: 'h', label: 'help', run() {} } });
    return <KeyHints />;
  }
  const app = await renderTest(
    <>
      {framed(create())}
      <Help />
    </>,
    { columns: 60, rows: 20 },
  );
  expect(app.lines()[10]).toMatch(/^↑\/↓ scroll.* h help$/);
});

test('a Terminal keeps the rows of its screen where the layout leaves it free', async () => {
  const screen = new TerminalScreen({ rows: 40 });
  await screen.write(text);
  await renderTest(
    <ScrollView height={10}>
      <Terminal screen={screen} />
    </ScrollView>,
    { rows: 20 },
  );
  expect(screen.rows).toBe(40);
});
