import { type ReactNode, useState } from 'react';
import { Text } from 'tessera-tui';
import { List, Scrollbar, type ScrollbarProps, ScrollView, Table, TextArea, VirtualList } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';

const SIZE = { columns: 10, rows: 1 };
const BAR = { orientation: 'horizontal', offset: 0, maxOffset: 70, viewport: 30 } as const;

test.each<[Partial<ScrollbarProps>, string]>([
  [{}, '━━━───────'],
  [{ offset: 1 }, '─━━━──────'],
  [{ offset: 69 }, '──────━━━─'],
  [{ offset: 70 }, '───────━━━'],
  [{ maxOffset: 1e9 }, '━─────────'],
  [{ maxOffset: 1 }, '━━━━━━━━━─'],
  [{ thumb: '█', track: '░' }, '███░░░░░░░'],
  [{ maxOffset: 0 }, ''],
  [{ offset: Number.NaN, viewport: Number.NaN }, '━─────────'],
])('with %j it is %s', async (props, row) => {
  expect((await renderTest(<Scrollbar {...BAR} {...props} />, SIZE)).text()).toBe(row);
});

test('the thumb follows a drag by the cell that it is held at, and jumps to a click on the track', async () => {
  const offsets: number[] = [];
  function Bar(): ReactNode {
    const [offset, setOffset] = useState(0);
    const onChange = (next: number): void => {
      offsets.push(next);
      setOffset(next);
    };
    return <Scrollbar {...BAR} offset={offset} onChange={onChange} />;
  }
  const app = await renderTest(<Bar />, SIZE);
  await app.drag({ x: 2, y: 0 }, { x: 4, y: 0 });
  expect(app.text()).toBe('──━━━─────');
  await app.click(9, 0, { button: 'right' });
  await app.click(7, 0);
  expect([app.text(), offsets.slice(-2)]).toEqual(['──────━━━─', [20, 60]]);
});

const items = Array.from({ length: 12 }, (_, index) => `row ${index}`);
const FRAMED = { borderStyle: 'double', height: 6, scrollbar: { variant: 'integrated' } } as const;

test.each([
  ['List', <List key="" items={items} {...FRAMED} />],
  ['VirtualList', <VirtualList key="" items={items} {...FRAMED} />],
  ['Table', <Table key="" columns={[{ key: 'x' }]} rows={items.map((x) => ({ x }))} {...FRAMED} />],
  [
    'ScrollView',
    <ScrollView key="" {...FRAMED}>
      <Text>{items.join('\n')}</Text>
    </ScrollView>,
  ],
])('an integrated bar lies on the border of %s, and can be clicked there', async (_, widget) => {
  const app = await renderTest(widget, { columns: 14, rows: 6, alternateScreen: true, mouse: true });
  const edge = () =>
    app
      .lines()
      .map((line) => line.slice(13))
      .join('');
  expect(edge()).toMatch(/^╗║*┃+║+╝$/);
  await app.click(13, 4);
  expect(edge()).toMatch(/^╗║+┃+╝$/);
  expect(app.text()).toContain('row 11');
});

const LINES = ['a', 'b', 'c', 'd', 'e', 'f'];

test.each([
  ['List', <List key="" items={LINES} height={3} />],
  ['Table', <Table key="" rows={LINES.map((name) => ({ name }))} columns={[{ key: 'name' }]} height={3} />],
  ['TextArea', <TextArea key="" defaultValue={LINES.join('\n')} height={3} />],
  [
    'ScrollView',
    <ScrollView key="" height={3}>
      <Text>{LINES.join('\n')}</Text>
    </ScrollView>,
  ],
])('the thumb of a %s shows the focus', async (_name, widget) => {
  const app = await renderTest(widget, { columns: 12, rows: 4 });
  const thumbColor = () => {
    const y = app.lines().findIndex((line) => line.includes('┃'));
    return app.cell(app.lines()[y].indexOf('┃'), y).color;
  };
  const before = thumbColor();
  await app.press('tab');
  expect(thumbColor()).not.toBe(before);
});
