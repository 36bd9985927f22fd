// What the model test does not reach: tall items, nested nodes, filters, an app that keeps the index, and the cost.
import { jest } from '@jest/globals';
import { useState } from 'react';
import { Box, Text } from 'tessera-tui';
import {
  Accordion,
  List,
  LogBuffer,
  LogView,
  ScrollView,
  SearchPalette,
  Splitter,
  Table,
  Tabs,
  TextArea,
  TextInput,
  Tree,
  VirtualList,
} from 'tessera-tui/components';
import { createEditorBuffer, DiffView, DocumentView, Editor, Markdown } from 'tessera-tui/documents';
import { Terminal, TerminalScreen } from 'tessera-tui/terminal';
import { renderTest } from 'tessera-tui/testing';

const range = (length, from = 0) => Array.from({ length }, (_, index) => from + index);
const WINDOW = { columns: 40, rows: 6, alternateScreen: true };
const HERE = { x: 3, y: 1 };
const same = (item) => item;

const words = range(600, 1000).join(' ');
test.each(
  Object.entries({
    ScrollView: () => <ScrollView>{words}</ScrollView>,
    VirtualList: () => <VirtualList items={[words, 'end']} />,
    DocumentView: () => <DocumentView>{words}</DocumentView>,
    Editor: () => <Editor autoFocus buffer={createEditorBuffer(words)} />,
    async Terminal() {
      const screen = new TerminalScreen({ columns: 40, rows: 6 });
      await screen.write(`${words}${'\r\n'.repeat(2)}${words}\r\n`);
      return <Terminal screen={screen} />;
    },
  }),
)('%s keeps its place inside one long paragraph, and does not creep', async (name, create) => {
  const app = await renderTest(await create(), WINDOW);
  await app.wheel(HERE, name === 'Terminal' ? -12 : 12);
  await app.advance(50);
  const before = app.lines();
  const [word] = /\d{4}/.exec(before[0]);
  for (const columns of [23, 70, 31, 57, 26, 40]) {
    await app.resize(columns, 6);
    await app.advance(50);
    expect(app.lines().slice(0, 2).join('')).toContain(word);
  }
  expect(app.lines()).toEqual(before);
});

const linesOf = (ids) => ids.map((id) => `line ${id}\n`).join('');
const lineAt = (line) => ({ line, column: 0 });

describe.each([
  ['in view', (app) => app.click(HERE)],
  ['out of view', () => {}],
])('with the caret %s', (_name, placeCaret) => {
  test('an Editor holds its view through edits from elsewhere, until the user types', async () => {
    const buffer = createEditorBuffer(linesOf(range(60)));
    const app = await renderTest(<Editor autoFocus lineNumbers={false} buffer={buffer} />, WINDOW);
    await app.wheel(HERE, 8);
    await placeCaret(app);
    const see = () => [app.text().match(/line \d+/g), app.cursor().visible];
    const before = see();
    const top = () => buffer.lines.indexOf(before[0][0]);
    for (const edit of [
      () => [0, 0, 'a\nb\n'],
      () => [1, 4, ''],
      () => [top(), top(), 'c\n'],
      () => [top() - 2, top(), ''],
      () => [50, 52, 'd\n'],
    ]) {
      const [from, to, text] = edit();
      buffer.applyEdit({ start: lineAt(from), end: lineAt(to) }, text);
      await app.settle();
      expect(see()).toEqual(before);
    }
    await app.type('!');
    expect(app.text()).toContain('!');
  });

  test('a TextArea holds its view when lines of its value come and go', async () => {
    const view = (ids) => <TextArea autoFocus maxRows={5} value={linesOf(ids)} />;
    const app = await renderTest(view(range(60)), WINDOW);
    await app.wheel(HERE, -8);
    await placeCaret(app);
    const see = () => [app.text().match(/line \d+/g), app.cursor().visible];
    const before = see();
    for (const ids of [range(70, -10), range(55, 5), range(55, 5).toSpliced(3, 1, 100, 101)]) {
      await app.rerender(view(ids));
      expect(see()).toEqual(before);
    }
    await app.rerender(view(range(60, 200)));
    expect(app.text()).toContain('line 259');
  });
});

test('a highlighted item that the view cuts stays cut when items come above', async () => {
  const view = (ids, scrollTop) => (
    <List
      autoFocus
      scrollTop={scrollTop}
      items={ids}
      getKey={same}
      describeItem={(id) => ({ label: `row ${id}`, description: id === 3 ? 'more' : '' })}
      defaultSelectedIndex={23}
    />
  );
  const app = await renderTest(view(range(40, -20)), WINDOW);
  await app.rerender(view(range(40, -20), 18));
  const rows = () => app.text().match(/row \d+|more/g);
  const before = rows();
  expect(before.at(-1)).toBe('row 3');
  await app.rerender(view(range(41, -21)));
  expect(rows()).toEqual(before);
});

test('a DocumentView at its end keeps its top when the window gets wider and lower at once', async () => {
  const text = ['a', 'b', 'c', 'x'.repeat(42), 'd', 'e', 'f'].join('\n');
  const app = await renderTest(<DocumentView scrollbar={false}>{text}</DocumentView>, WINDOW);
  await app.wheel(HERE, 3);
  expect(app.lines()[0]).toBe('c');
  await app.resize(50, 5);
  expect(app.lines()[0]).toBe('c');
});

test('a scrolling box does not follow its top child to the other end', async () => {
  const view = (ids) => (
    <ScrollView scrollbar={false}>
      {ids.map((id) => (
        <Text key={id}>row {id}</Text>
      ))}
    </ScrollView>
  );
  const ids = range(60);
  const app = await renderTest(view(ids), WINDOW);
  await app.wheel(HERE, 8);
  const [first, ...rest] = app.lines();
  const top = Number(first.slice(4));
  await app.rerender(view([top, ...ids.toSpliced(top, 1)]));
  expect(app.lines().slice(1)).toEqual(rest);
});

test('a tree keeps its view and its node as a branch above grows, and a parent stands for a node that goes', async () => {
  const branch = (id, ids) => ({ id, label: id, children: ids.map((at) => ({ id: `${at}`, label: `${id}${at}` })) });
  const onHighlight = jest.fn();
  const tree = (a, b) => (
    <Tree
      autoFocus
      scrollbar={false}
      defaultExpanded="all"
      defaultSelected={['b', '9']}
      items={[branch('a', a), branch('b', b)]}
      onHighlight={onHighlight}
    />
  );
  const app = await renderTest(tree(range(3), range(30)), WINDOW);
  const before = app.lines();
  await app.rerender(tree(range(40), range(30)));
  expect(app.lines()).toEqual(before);
  await app.rerender(tree(range(40), range(9)));
  await app.rerender(tree(range(40), range(30)));
  expect(onHighlight.mock.calls.map(([, path]) => path)).toEqual([['b', '9'], ['b']]);
});

test('a log keeps its lines in view when its filter changes', async () => {
  const buffer = new LogBuffer();
  for (const at of range(200)) buffer.push(`${at % 2 ? 'odd' : 'even'} ${at}`);
  const log = (query) => <LogView autoFocus buffer={buffer} query={query} scrollbar={false} />;
  const app = await renderTest(log('even'), WINDOW);
  await app.wheel(HERE, -10);
  const [top] = app.lines();
  await app.rerender(log(''));
  await app.advance(100);
  expect(app.lines()[0]).toBe(top);
  await app.rerender(log('even'));
  await app.advance(100);
  expect(app.lines()[0]).toBe(top);
});

test('a list whose app keeps the index on one item is not scrolled back to it, until the app picks another', async () => {
  const list = (items, id) => <List items={items} getKey={same} selectedIndex={items.indexOf(id)} scrollbar={false} />;
  const app = await renderTest(list(range(60), 0), WINDOW);
  await app.wheel(HERE, 8);
  const before = app.lines();
  await app.rerender(list(range(65, -5), 0));
  expect(app.lines()).toEqual(before);
  await app.rerender(list(range(65, -5), 1));
  expect(app.lines()[0]).toBe('› 1');
});

test('a list that is empty for a moment comes back as it was', async () => {
  const list = (items) => <List autoFocus items={items} getKey={same} scrollbar={false} />;
  const app = await renderTest(list(range(60)), WINDOW);
  await app.press('pagedown', 'pagedown', 'pagedown', 'up', 'up');
  const before = app.lines();
  await app.rerender(list([]));
  await app.rerender(list(range(63, -3)));
  expect(app.lines()).toEqual(before);
});

test('an emptied VirtualList returns to its items if they come back, and otherwise starts anew', async () => {
  const list = (items) => <VirtualList items={items} getKey={same} scrollbar={false} />;
  const app = await renderTest(list(range(60)), WINDOW);
  await app.wheel(HERE, 8);
  const before = app.lines();
  await app.rerender(list([]));
  await app.rerender(list(range(63, -3)));
  expect(app.lines()).toEqual(before);
  await app.rerender(list([]));
  await app.rerender(list(range(60, 100)));
  expect(app.lines()[0]).toBe('100');
});

test('the state of an item goes with it', async () => {
  const Born = ({ id }) => <Text>{`${id} ${useState(id)[0]}`}</Text>;
  const list = (items) => <List items={items} getKey={same} mark="" renderItem={(id) => <Born id={id} />} />;
  const app = await renderTest(list(['a', 'b']));
  await app.rerender(list(['z', 'a', 'b']));
  expect(app.text()).toBe('z z\na a\nb b');
});

test('an app may keep what onHighlight gives in state, though it makes its rows anew at each render', async () => {
  function App({ name }) {
    const [row, setRow] = useState();
    return (
      <Box flexDirection="column">
        <Table rows={[{ name, tags: [] }]} columns={[{ key: 'name' }]} onHighlight={setRow} />
        <Text>on {row?.name}</Text>
      </Box>
    );
  }
  const app = await renderTest(<App name="cache" />);
  await app.rerender(<App name="prod" />);
  expect(app.text()).toContain('on prod');
});

test('a palette without keys tells namesakes apart, and a new query starts at the best match', async () => {
  const sams = (hosts) => hosts.map((host) => ({ label: 'Sam', description: `at ${host}` }));
  const palette = (hosts) => <SearchPalette autoFocus items={sams(hosts)} />;
  const app = await renderTest(palette(range(30)), WINDOW);
  await app.press('down');
  await app.rerender(palette([0, 99, ...range(29, 1)]));
  expect(app.text()).toMatch(/› Sam +at 1 /);
  await app.press('up', 'up');
  await app.wheel({ x: 3, y: 3 }, 5);
  await app.type('s');
  expect(app.text()).toMatch(/› Sam +at 0 /);
});

test('a closed tab that is opened again does not take over', async () => {
  const onHighlight = jest.fn();
  const tabs = (...items) => <Tabs autoFocus items={items} onHighlight={onHighlight} />;
  const app = await renderTest(tabs('api', 'db', 'web'));
  await app.press('right');
  await app.rerender(tabs('api', 'web'));
  await app.rerender(tabs('api', 'web', 'db'));
  expect(onHighlight.mock.calls.map(([{ value }]) => value)).toEqual(['api', 'db', 'web']);
});

test.each(
  Object.entries({
    Accordion: (names) => <Accordion autoFocus items={names.map((value) => ({ value, content: '' }))} />,
    Splitter: (names) => (
      <Splitter autoFocus height={1}>
        {names.map((name) => (
          <Text key={name}>{name}</Text>
        ))}
      </Splitter>
    ),
  }),
)('a new part at the start of a %s does not take the focus', async (_, create) => {
  const view = (...names) => (
    <>
      {create(names)}
      <TextInput />
    </>
  );
  const app = await renderTest(view('a', 'b'));
  await app.press('shift+tab');
  await app.rerender(view('y', 'z', 'a', 'b'));
  await app.type('42');
  expect(app.text()).toContain('42');
});

test('a pane keeps its size while others are hidden, and one that replaces it takes its room', async () => {
  const view = (...names) => (
    <Splitter autoFocus defaultSizes={[1, 4, 1]}>
      {names.map((name) => (
        <Text key={name}>{name}</Text>
      ))}
    </Splitter>
  );
  const app = await renderTest(view('a', 'b', 'c'), { ...WINDOW, columns: 62 });
  const starts = (...names) => names.map((name) => app.find(name).x);
  await app.rerender(view('b', 'c'));
  expect(starts('b', 'c')).toEqual([0, 50]);
  await app.rerender(view('a', 'b', 'c'));
  expect(starts('a', 'b', 'c')).toEqual([0, 11, 52]);
  await app.rerender(view('a', 'x', 'c'));
  expect(starts('a', 'x', 'c')).toEqual([0, 11, 52]);
  await app.rerender(view('x', 'a', 'c'));
  expect(starts('x', 'a', 'c')).toEqual([0, 41, 52]);
});

test.each(
  Object.entries({
    List: (items, getKey) => <List autoFocus items={items} getKey={getKey} scrollbar={false} />,
    Table: (rows, getKey) => (
      <Table
        autoFocus
        rows={rows}
        getKey={getKey}
        header={false}
        scrollbar={false}
        columns={[{ key: 'id', value: same, width: 9 }]}
      />
    ),
    VirtualList: (items, getKey) => <VirtualList autoFocus items={items} getKey={getKey} scrollbar={false} />,
  }),
)('a %s reads as many keys for a million items as for a thousand', async (_, create) => {
  const keysRead = async (count) => {
    let reads = 0;
    const getKey = (id) => ++reads && id;
    const items = range(count);
    const app = await renderTest(create(items, getKey), WINDOW);
    await app.press('end', 'pageup');
    const before = app.lines();
    reads = 0;
    await app.rerender(create(range(5000, -5000).concat(items), getKey));
    expect(app.lines()).toEqual(before);
    await app.press('up');
    return reads;
  };
  expect(await keysRead(1_000_000)).toBe(await keysRead(1000));
});

test.each(
  Object.entries({
    Markdown: (ids) => <Markdown>{ids.map((id) => `${['', '## ', '> '][id % 3]}part ${id}`).join('\n\n')}</Markdown>,
    DiffView: (ids) => <DiffView after={ids.map((id) => `part ${id}\n`).join('')} />,
    'split DiffView': (ids) => <DiffView mode="split" after={ids.map((id) => `part ${id}\n`).join('')} />,
    'texts without keys': (ids) => ids.map((id, at) => <Text key={at}>part {id}</Text>),
  }),
)('a scrolling box keeps its place in %s that changes above and below the view', async (_name, content) => {
  const view = (ids) => <ScrollView>{content(ids)}</ScrollView>;
  const app = await renderTest(view(range(50, 20)), WINDOW);
  await app.wheel(HERE, 9);
  const shown = () => app.lines().map((line) => /part \d+/.exec(line)?.[0]);
  const before = shown();
  for (const ids of [range(54, 16), range(70, 14), range(45, 22)]) {
    await app.rerender(view(ids));
    expect(shown()).toEqual(before);
  }
});
