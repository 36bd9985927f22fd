import { Box, renderToString, Text } from 'tessera-tui';
import { Table, type TableColumn, type TableSort } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';

interface File {
  name: string;
  size?: number;
}
const files: File[] = [{ name: 'b10', size: 5 }, { name: 'none' }, { name: 'b9', size: 1200 }];
const columns: TableColumn<File>[] = [{ key: 'name' }, { key: 'size' }];
const fileAt = (index: number): File => ({ name: `f${index}`, size: index });

test('columns fit their content, and numbers stand to the right', async () => {
  const app = await renderTest(<Table columns={columns} rows={[...files, { name: '日本語', size: 1 }]} />, { rows: 5 });
  expect(app.lines()).toEqual(['  name    size', '› b10        5', '  none', '  b9      1200', '  日本語     1']);
});

test('fixed, fill, least and greatest widths tile the row', async () => {
  const value = (): string => 'abcdefghijklmnopqrstuvwxyz';
  const sized: TableColumn<number>[] = [
    { key: 'a', value, width: 3 },
    { key: 'b', value, width: 'fill', minWidth: 2 },
    { key: 'c', value, width: { fill: 2 }, minWidth: 2 },
    { key: 'd', value, maxWidth: 5, align: 'center' },
  ];
  const app = await renderTest(<Table columns={sized} rows={[1]} columnGap={1} mark="" />, { columns: 23, rows: 2 });
  expect(app.lines()).toEqual(['a   b    c          d', 'ab… abc… abcdefg… abcd…']);
});

test('the header stays as the rows scroll', async () => {
  const app = await renderTest(<Table columns={columns} count={99} getItem={fileAt} autoFocus />, {
    columns: 14,
    rows: 3,
  });
  await app.press('G');
  expect(app.lines()).toEqual(['  name  size', '  f97     97 │', '› f98     98 ┃']);
});

test('sorting keeps the selection on its row, and missing values last', async () => {
  const opened: unknown[] = [];
  const app = await renderTest(
    <Table
      columns={columns}
      rows={files}
      sortable
      defaultSelectedIndex={2}
      autoFocus
      onActivate={(...args) => opened.push(args)}
    />,
    { rows: 4 },
  );
  await app.press('s');
  expect(app.lines()).toEqual(['  name ▲    size', '› b9        1200', '  b10          5', '  none']);
  await app.press('s', 'S', 'down', 'enter');
  expect(app.lines()).toEqual(['  name    ▼ size', '  b9        1200', '› b10          5', '  none']);
  expect(opened).toEqual([[files[0], 0]]);
});

test('clicks on a header go through both directions and back, and a count source sorts itself', async () => {
  const sorts: (TableSort | null)[] = [];
  const app = await renderTest(
    <Table columns={columns} count={2} getItem={fileAt} sortable onSortChange={(sort) => sorts.push(sort)} />,
  );
  await app.click('size');
  await app.click('size');
  expect(app.lines()[1]).toContain('f0');
  await app.click('size');
  expect(sorts).toEqual([{ key: 'size', direction: 'ascending' }, { key: 'size', direction: 'descending' }, null]);
});

test('wide rows scroll by columns, with their header', async () => {
  const wide = [...'abcd'].map((key): TableColumn<number> => ({ key, value: () => key.repeat(4) }));
  const app = await renderTest(<Table columns={wide} rows={[1]} autoFocus />, { columns: 12, rows: 3 });
  await app.press('right');
  expect(app.lines()).toEqual(['  b     c', '› bbbb  cccc', '  ───━━━━━──']);
  await app.press('l', 'l');
  expect(app.lines()[1]).toBe('› cccc  dddd');
  await app.wheel('cccc', -4, { shift: true });
  expect(app.lines()[1]).toBe('› aaaa  bbbb');
});

test('a row is as tall as its tallest cell, and every second one is shaded', async () => {
  const rows = [{ name: 'a\nb', size: 1 }, fileAt(2)];
  const app = await renderTest(<Table columns={columns} rows={rows} rowGap={1} header={false} zebra />, { rows: 4 });
  expect(app.lines()).toEqual(['› a   1', '  b', '', '  f2  2']);
  expect(app.cell(2, 3).backgroundColor).not.toEqual(app.cell(2, 1).backgroundColor);
});

test('heat colours numbers, and render draws a cell', async () => {
  const hot: TableColumn<number>[] = [
    { key: 'n', value: (n) => n, heat: { max: 10 } },
    { key: 'm', value: (n) => n, heat: { max: 10, background: true } },
    { key: 'r', value: () => '', width: 3, render: (_, { width }) => <Text>{'#'.repeat(width)}</Text> },
  ];
  const app = await renderTest(<Table columns={hot} rows={[0, 99, Number.NaN]} header={false} selectedIndex={-1} />);
  expect(app.lines()[1]).toBe('   99   99  ###');
  expect([app.cell(4, 0).color, app.cell(4, 1).color, app.cell(7, 1).backgroundColor]).toEqual([
    '#7fcf8c',
    '#f2777e',
    '#f2777e',
  ]);
  expect(app.cell(4, 2).color).toBe(app.cell(0, 2).color);
});

test('rows are copied as TSV in which formulas stay text', async () => {
  const rows = [
    { name: '=1+1', size: -5 },
    { name: 'a\t"b"', size: 1 },
    { name: '\x1b[31m @x\x1b[0m', size: 2 },
    { name: '-2+3', size: 3 },
  ];
  const app = await renderTest(<Table columns={columns} rows={rows} autoFocus />);
  await app.press('shift+down', 'shift+down', 'y');
  expect(app.clipboard()).toBe(`'=1+1\t-5\n"a\t""b"""\t1\n' @x\t2`);
  expect(
    app
      .lines()
      .slice(1, 5)
      .map((line) => line[0]),
  ).toEqual(['│', '│', '›', ' ']);
  await app.press('down', 'y');
  expect(app.clipboard()).toBe(`'-2+3\t3`);
  await app.click('@x', { shift: true });
  await app.press('y');
  expect(app.clipboard()).toBe(`' @x\t2\n'-2+3\t3`);
  await app.press('Y');
  expect(app.clipboard()).toMatch(/^name\tsize\n'=1/);
});

test('a count source is only asked for rows near the view', async () => {
  const asked = new Set<number>();
  const getItem = (index: number): File => {
    asked.add(index);
    return fileAt(index);
  };
  const app = await renderTest(
    <Table columns={columns} count={1e6} getItem={getItem} defaultSelectedIndex={500_000} autoFocus />,
    { rows: 10 },
  );
  await app.press('down', 'pagedown');
  expect(app.text()).toContain('› f500009');
  expect([...asked].filter((index) => Math.abs(index - 500_000) > 20)).toEqual([]);
});

test('beside others it is as wide as its columns', async () => {
  const app = await renderTest(
    <Box>
      <Table columns={columns} count={9} getItem={fileAt} height={3} />
      <Text>next</Text>
    </Box>,
  );
  expect(app.text()).toBe('  name  size  next\n› f0       0 ┃\n  f1       1 │');
});

test('it survives no rows, no columns, no room and NaN', async () => {
  const app = await renderTest(<Table columns={columns} rows={[]} autoFocus />);
  await app.press('down', 'y', 'Y');
  expect(app.text()).toBe('  name  size\n  No rows');
  await app.rerender(<Table columns={[]} rows={files} header={false} />);
  expect(app.text()).toBe('›');
  await app.rerender(<Table columns={[{ key: 'name', width: Number.NaN }]} rows={files} width={0} height={0} />);
  expect(app.text()).toBe('');
  await app.rerender(<Table columns={columns} rows={files} rowHeight={Number.NaN} width={1} height={1} />);
  expect(app.text()).toBe('');
});

test('it renders to a string, and a screen reader hears the rows as words', async () => {
  expect(renderToString(<Table columns={columns} rows={[fileAt(1)]} mark="" selectedIndex={-1} />)).toContain(
    'f1       1',
  );
  const app = await renderTest(<Table columns={columns} rows={files} autoFocus />, { isScreenReaderEnabled: true });
  expect(app.text()).toBe('table: name size\n(selected) b10 5\nnone\nb9 1200');
});

test('cells follow new data and a new width', async () => {
  const filling: TableColumn<File>[] = [{ key: 'name', width: 'fill' }, { key: 'size' }];
  const app = await renderTest(<Table columns={filling} rows={[fileAt(1)]} />, { columns: 14, rows: 2 });
  await app.rerender(<Table columns={filling} rows={[fileAt(2)]} />);
  await app.resize(18, 2);
  expect(app.lines()).toEqual(['  name        size', '› f2             2']);
});

test('with getKey the selection stays on its row in new data, and in its place once the row has gone', async () => {
  const view = (...names: string[]) => (
    <Table
      autoFocus
      header={false}
      columns={[{ key: 'name' }]}
      rows={names.map((name) => ({ name }))}
      getKey={({ name }) => name}
    />
  );
  const app = await renderTest(view('a', 'b', 'c'), { columns: 8, rows: 3 });
  await app.press('down');
  await app.rerender(view('b', 'c', 'a'));
  expect(app.lines()).toEqual(['› b', '  c', '  a']);
  await app.rerender(view('c', 'a', 'd'));
  expect(app.lines()).toEqual(['  c', '› a', '  d']);
});

test('columns and marks are measured with the ambiguous width of the app', async () => {
  const table = <Table mark="→" header={false} columns={[{ key: 'a' }, { key: 'b' }]} rows={[{ a: 'αβγ', b: 'x' }]} />;
  const app = await renderTest(table, { columns: 20, rows: 1, ambiguousWidth: 2 });
  expect(app.text()).toBe('→ αβγ  x');
});

test('with getKey, the row that is selected at first stays selected through new data', async () => {
  const table = (rows: File[]) => (
    <Table columns={columns} rows={rows} getKey={({ name }) => name} defaultSelectedIndex={1} autoFocus />
  );
  const app = await renderTest(table(files));
  const selected = () => app.lines().find((line) => line.startsWith('›'));
  await app.rerender(table([{ name: 'new' }, ...files]));
  expect(selected()).toContain('none');
  await app.rerender(table([files[0], files[2]]));
  expect(selected()).toContain('b9');
});

test('in a sorted table, the row that takes the place of the first selection stands for it', async () => {
  const table = (names: string) => (
    <Table
      columns={columns}
      rows={[...names].map((name) => ({ name }))}
      getKey={({ name }) => name}
      defaultSort={{ key: 'name', direction: 'descending' }}
      defaultSelectedIndex={0}
      autoFocus
    />
  );
  const app = await renderTest(table('abc'));
  await app.rerender(table('bc'));
  expect(app.lines().find((line) => line.startsWith('›'))).toBe('› b');
});
