import { type ReactNode, useRef, useState } from 'react';
import { Box, type DOMElement, renderToString, Text } from 'tessera-tui';
import { List, type ListItem } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';

const fruit: (string | ListItem)[] = ['apple', { kind: 'header', label: 'Citrus' }, 'lemon'];
const numbered = (index: number): string => `item ${index}`;

test('Down skips a header', async () => {
  const app = await renderTest(<List items={fruit} autoFocus />, { columns: 12, rows: 3 });
  await app.press('down');
  expect(app.lines()).toEqual(['  apple', 'Citrus', '› lemon']);
});

test('keys and clicks select and activate, but not what is disabled', async () => {
  const log: string[] = [];
  const note = (what: string) => (_: unknown, index: number) => log.push(`${what} ${index}`);
  const items = ['a', { label: 'b', disabled: true }, 'c'];
  const app = await renderTest(
    <List items={items} autoFocus wrapAround onSelect={note('select')} onActivate={note('open')} />,
  );
  await app.press('j', 'j', 'k', 'enter');
  await app.doubleClick('b');
  await app.doubleClick('a');
  expect(log).toEqual(['select 2', 'select 0', 'select 2', 'open 2', 'select 0', 'open 0']);
});

test('a controlled selection only moves when it is told to', async () => {
  const app = await renderTest(<List items={['a', 'b']} selectedIndex={0} autoFocus />);
  await app.press('down');
  expect(app.text()).toBe('› a\n  b');
  await app.rerender(<List items={['a', 'b']} selectedIndex={-1} autoFocus />);
  expect(app.text()).toBe('  a\n  b');
});

test('an item has a prefix, more lines, a hint and an active mark', async () => {
  const items: ListItem[] = [
    { prefix: '1.', label: 'build', description: 'all of it', hint: 'F5' },
    { kind: 'spacer' },
    { label: 'main', active: true },
    { label: '日本語のとても長い名前です' },
  ];
  const app = await renderTest(<List items={items} />, { columns: 20, rows: 5 });
  expect(app.lines()).toEqual(['› 1. build       F5', '     all of it', '', '  main ✓', '  日本語のとても長…']);
  await app.rerender(<List items={items.slice(2, 3)} activeMarkPosition="left" />);
  expect(app.text()).toBe('› ✓ main');
});

test('ranges are highlighted, also in a label that renderItem places', async () => {
  const app = await renderTest(
    <List
      items={[{ name: 'lemon' }]}
      describeItem={({ name }) => ({
        label: name,
        ranges: [
          [3, 4],
          [0, 1],
        ],
      })}
      renderItem={(_, { label }) => <Text>[{label}]</Text>}
    />,
  );
  expect(app.text()).toBe('› [lemon]');
  expect([3, 4, 5, 6, 7].map((x) => Boolean(app.cell(x, 0).underline))).toEqual([true, false, false, true, false]);
});

test('pages, ends and the wheel scroll, and a header comes back with its first item', async () => {
  const getItem = (index: number): string | ListItem => (index ? numbered(index) : { kind: 'header', label: 'All' });
  const app = await renderTest(<List count={50} getItem={getItem} autoFocus />, { columns: 11, rows: 3 });
  await app.press('pagedown');
  expect(app.lines()).toEqual(['  item 1  │', '  item 2  ┃', '› item 3  │']);
  await app.press('G');
  expect(app.lines()).toEqual(['  item 47 │', '  item 48 │', '› item 49 ┃']);
  await app.wheel('item 48', -2);
  expect(app.lines()[0]).toBe('  item 43 │');
  await app.press('g');
  expect(app.lines()).toEqual(['All       ┃', '› item 1  │', '  item 2  │']);
  await app.wheel('All', 5);
  await app.press('home');
  expect(app.lines()[1]).toBe('› item 1  │');
});

test('overflow marks count what is out of view, and go once all fits', async () => {
  const list = (count: number): ReactNode => (
    <List count={count} getItem={numbered} height={4} overflowMarks scrollbar={false} defaultSelectedIndex={3} />
  );
  const app = await renderTest(list(9));
  expect(app.text()).toBe('  ↑ 2 more\n  item 2\n› item 3\n  ↓ 5 more');
  await app.rerender(list(4));
  expect(app.text()).toBe('  item 0\n  item 1\n  item 2\n› item 3');
});

test('hover yields to the keyboard until the pointer moves again', async () => {
  const app = await renderTest(<List items={['aa', 'bb', 'cc']} autoFocus styles={{ hovered: { italic: true } }} />);
  await app.mouseMove(2, 2);
  expect(app.cell(2, 2).italic).toBe(true);
  await app.press('down', 'up');
  expect(app.cell(2, 2).italic).toBe(false);
  await app.mouseMove(3, 2);
  expect(app.cell(2, 2).italic).toBe(true);
});

test('an element that keeps the focus drives it, and still gets its letters', async () => {
  function Search(): ReactNode {
    const input = useRef<DOMElement>(null);
    const [text, setText] = useState('?');
    return (
      <>
        <Box ref={input} autoFocus onKeyDown={(key) => setText(text + key.text)}>
          <Text>{text}</Text>
        </Box>
        <List items={['a', 'b', 'c']} keysWithin={input} onActivate={(item) => setText(`${text}=${item}`)} />
      </>
    );
  }
  const app = await renderTest(<Search />);
  await app.click('b');
  await app.press('j', 'down', 'enter');
  expect(app.text()).toBe('?j=c\n  a\n  b\n› c');
});

test('a count source is only asked for rows near the view', async () => {
  const asked = new Set<number>();
  const getItem = (index: number): string => {
    asked.add(index);
    return numbered(index);
  };
  const app = await renderTest(<List count={1e6} getItem={getItem} defaultSelectedIndex={500_000} autoFocus />, {
    rows: 10,
  });
  await app.press('down', 'pagedown');
  expect(app.text()).toContain('› item 500010');
  expect([...asked].filter((index) => Math.abs(index - 500_000) > 20)).toEqual([]);
});

test('it takes the room that is left, and tells what is in view', async () => {
  const ranges: unknown[] = [];
  const app = await renderTest(
    <>
      <List count={99} getItem={numbered} scrollbar={false} onViewChange={(range) => ranges.push(range)} />
      <Text>footer</Text>
    </>,
    { rows: 3, alternateScreen: true },
  );
  expect(app.lines()).toEqual(['› item 0', '  item 1', 'footer']);
  expect(ranges).toEqual([{ start: 0, end: 2 }]);
});

test('it survives no items, no room and NaN, and ignores the mouse when disabled', async () => {
  expect(renderToString(<List count={Number.NaN} getItem={numbered} />)).toBe('  No items');
  const app = await renderTest(<List items={fruit} width={0} height={0} />);
  expect(app.text()).toBe('');
  await app.rerender(<List items={fruit} width={1} height={1} selectedIndex={Number.NaN} scrollbar={false} />);
  expect(app.text()).toBe('›');
  await app.rerender(<List items={fruit} disabled />);
  await app.click('lemon');
  expect(app.lines()[0]).toBe('› apple');
});

test('a screen reader hears the label with the selection', async () => {
  const app = await renderTest(<List items={['a', 'b']} aria-label="Letters" autoFocus />, {
    isScreenReaderEnabled: true,
  });
  await app.press('down');
  expect(app.text()).toContain('Letters, b, 2 of 2');
});

test('the label is cut before the prefix, and neither without a mark', async () => {
  const app = await renderTest(<List items={[{ prefix: '12345', label: 'apple' }]} autoFocus />, { rows: 2 });
  const rows = [];
  for (const columns of [13, 12, 9, 8, 6, 5]) {
    await app.resize(columns, 2);
    rows.push(app.lines()[0]);
  }
  expect(rows).toEqual(['› 12345 apple', '› 12345 app…', '› 12345 …', '› 123… …', '› 1… …', '› … …']);
});

test('a disabled item differs from the others without colour', async () => {
  const app = await renderTest(<List items={['a', 'b', { label: 'c', disabled: true }]} />, { colorDepth: 'none' });
  expect([app.cell(2, 1), app.cell(2, 2)].map((cell) => Boolean(cell.dimColor))).toEqual([false, true]);
});
