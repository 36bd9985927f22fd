import { Table } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';

const ROWS = [{ name: 'api', zone: 'west', owner: 'platform', note: 'the quick brown fox jumps over it' }];
const columnsOf = (...keys) => keys.map((key) => (typeof key === 'string' ? { key } : key));

test('a wrapped column narrows to fit, and follows the window', async () => {
  const app = await renderTest(<Table rows={ROWS} columns={columnsOf('name', { key: 'note', wrap: true })} />, {
    columns: 24,
    rows: 5,
  });
  expect(app.text()).toBe('  name  note\n› api   the quick brown\n        fox jumps over\n        it');
  await app.resize(50, 5);
  expect(app.text()).toBe('  name  note\n› api   the quick brown fox jumps over it');
});

test.each([
  [{ rowHeight: 2 }, 9],
  [{}, 3],
])('a wrapped cell that is cut has a mark: %j in %d rows', async (props, rows) => {
  const columns = [{ key: 'note', wrap: true, width: 10 }];
  const app = await renderTest(<Table rows={ROWS} columns={columns} {...props} />, {
    columns: 20,
    rows,
    alternateScreen: true,
  });
  expect(app.text()).toBe('  note\n› the quick\n  brown fox…');
});

test('the selected row stays in view when those above it grow', async () => {
  const rows = Array.from({ length: 20 }, (_, at) => ({ note: `row ${at} has a few words` }));
  const table = <Table autoFocus rows={rows} columns={[{ key: 'note', wrap: true }]} defaultSelectedIndex={5} />;
  const app = await renderTest(table, { columns: 40, rows: 8, alternateScreen: true });
  await app.resize(14, 8);
  expect(app.text()).toContain('› row 5');
});

test('a frozen column stays, unless it would leave the others no room', async () => {
  const table = <Table autoFocus frozenColumns={1} rows={ROWS} columns={columnsOf('name', 'zone', 'owner', 'note')} />;
  const app = await renderTest(table, { columns: 20, rows: 4 });
  await app.press('right');
  expect(app.lines().slice(0, 2)).toEqual(['  name│ owner     no', '› api │ platform  th']);
  await app.resize(12, 4);
  expect(app.lines()[1]).toBe('› west  plat');
});

test('keys resize the current column within its limits', async () => {
  const heard = [];
  const columns = columnsOf('name', { key: 'zone', maxWidth: 7 }, { key: 'owner', resizable: false });
  const app = await renderTest(
    <Table autoFocus resizable rows={ROWS} columns={columns} onColumnWidthsChange={(widths) => heard.push(widths)} />,
  );
  await app.press('<', '<', 'right', '>', '>', '>');
  expect(app.lines().slice(0, 2)).toEqual(['  n…│ zone   │ owner', '› a…  west     platform']);
  await app.press('=', 'right', '>');
  expect(heard).toEqual([{ name: 2 }, { name: 2, zone: 6 }, { name: 2, zone: 7 }, { name: 2 }]);
});

test('a handle follows the pointer, also after a column that fills, and sorts nothing', async () => {
  const columns = columnsOf({ key: 'name', width: 'fill' }, 'owner', 'zone');
  const app = await renderTest(<Table resizable sortable rows={ROWS} columns={columns} />, { columns: 32, rows: 3 });
  const before = app.lines()[0];
  const x = before.indexOf('│', before.indexOf('owner'));
  await app.drag({ x, y: 0 }, { x: x - 2, y: 0 });
  expect(app.lines()[0].indexOf('│', before.indexOf('owner'))).toBe(x - 2);
  await app.doubleClick({ x: x - 2, y: 0 });
  expect(app.lines()[0]).toBe(before);
});

test('the current column is scrolled into view, and all of a wide one can be read', async () => {
  const columns = columnsOf('name', 'note', 'zone');
  const app = await renderTest(<Table autoFocus resizable rows={ROWS} columns={columns} />, { columns: 22, rows: 4 });
  const seen = [];
  for (let step = 0; step < 3; step++) {
    await app.press('right');
    seen.push(app.lines()[1]);
  }
  expect(seen).toEqual([
    expect.stringMatching(/^› the quick/),
    expect.stringMatching(/over it/),
    expect.stringMatching(/west$/),
  ]);
});
