import fc from 'fast-check';
import { renderToString } from 'tessera-tui';
import { Table } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';
import { runs } from '../../../../../test/support/runs.js';
import { carryOver, orderRows } from './row-order.js';
import { finish, sortInSteps } from './steps.js';

const SIZE = { columns: 40, rows: 6, alternateScreen: true };
const PETS = [
  { name: 'Rex', kind: 'dog' },
  { name: 'Tom', kind: 'cat' },
  { name: 'Cafe\u0301', kind: '\x1b[31mcat\x1b[0m' },
];
const PET_COLUMNS = [{ key: 'name' }, { key: 'kind' }];

test('/ filters by words in any column, Enter keeps the filter and Escape clears it', async () => {
  const heard = [];
  const table = (
    <Table autoFocus filterable multiple rows={PETS} columns={PET_COLUMNS} onActivate={(_, at) => heard.push(at)} />
  );
  const app = await renderTest(table, SIZE);
  await app.type('/cat');
  expect(app.text()).toMatch(/› \[ \] Tom.*\n.*Caf.*\n+\/ cat +2 of 3$/);
  await app.type(' café\n\n ');
  await app.press('escape');
  expect(heard).toEqual([2]);
  expect(app.text()).toMatch(/Rex.*\n.*Tom.*\n› \[✓\] Caf.*$/);
  await app.type('/31m');
  expect(app.text()).toContain('No matches');
  await app.press('escape', 'up', 'enter');
  expect(heard).toEqual([2, 1]);
});

test('a filter keeps the sections and parents of its matches', async () => {
  const rows = ['#one', 'a', ' b', '  x', ' c', '#two', 'd', '#three', 'x'];
  const describeRow = (row) =>
    row[0] === '#' ? { kind: 'section', label: row } : { depth: row.length - row.trim().length };
  const columns = [{ key: 'name', value: (row) => row.trim() }];
  const app = await renderTest(
    <Table rows={rows} columns={columns} header={false} describeRow={describeRow} filter="x" />,
  );
  expect(app.text().match(/[#\w]+/g)).toEqual(['#one', 'a', 'b', 'x', '#three', 'x']);
});

const MANY = Array.from({ length: 6000 }, (_, id) => ({ id, score: (id * 7919) % 6000 }));
const COLUMNS = [{ key: 'id', format: ({ id }) => `#${id}` }, { key: 'score' }];
const BY_SCORE = { key: 'score', direction: 'descending' };

test('many rows are sorted between frames, while the keys work and the selection keeps its row', async () => {
  let [isHeld, keysRead] = [true, 0];
  // Until it is let go, each comparison takes so long that the sort cannot end.
  const compare = (a, b) => {
    if (isHeld) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 0.1);
    return b.score - a.score;
  };
  const getKey = ({ id }) => {
    keysRead++;
    return id;
  };
  const columns = [COLUMNS[0], { key: 'score', sortable: true, compare }];
  const app = await renderTest(<Table autoFocus rows={MANY} columns={columns} getKey={getKey} />, SIZE);
  await app.press('s', 'down');
  expect(app.text()).toMatch(/› +#1 .*Sorting 6,000 rows…/s);
  [isHeld, keysRead] = [false, 0];
  await app.waitFor(() => !app.text().includes('Sorting'));
  expect(app.text()).toMatch(/ 1920.*\n› +#1 +1919/);
  expect(keysRead).toBeLessThan(1000);
});

test('new rows show at once, and the app is only given indexes into those', async () => {
  const heard = [];
  const table = (rows) => (
    <Table
      autoFocus
      rows={rows}
      columns={COLUMNS}
      sort={BY_SCORE}
      filter="599"
      onActivate={(row, at) => heard.push([row.score, rows[at].score])}
    />
  );
  const app = await renderTest(table(MANY), SIZE);
  await app.waitFor('5999');
  await app.rerender(table([{ id: -1, score: 59_999 }, ...MANY]));
  await app.press('enter');
  await app.waitFor('59999');
  await app.press('enter');
  expect(heard[0][0]).toBe(heard[0][1]);
  expect(heard[1]).toEqual([59_999, 59_999]);
});

test('rows that are added and removed in place, or that never stop changing, still come to be in order', async () => {
  const rows = [...MANY];
  const table = (now) => <Table rows={now} columns={COLUMNS} sort={BY_SCORE} filter="9" />;
  const app = await renderTest(table(rows), SIZE);
  rows.splice(-500);
  await app.rerender(table(rows));
  rows.push({ id: 0, score: 9000 });
  await app.rerender(table(rows));
  await app.waitFor('9000');
  while (!app.text().includes('9001')) await app.rerender(table([...rows, { id: 0, score: 9001 }]));
});

test('a string has many rows in order, as it has no later frame', () => {
  expect(renderToString(<Table rows={MANY} columns={COLUMNS} sort={BY_SCORE} height={3} />)).toContain('5999');
});

test('what a comparison throws between frames ends the app as in a render', async () => {
  const compare = () => {
    throw new Error('Cannot compare');
  };
  const failing = renderTest(<Table rows={MANY} columns={[{ key: 'score', compare }]} sort={BY_SCORE} />, SIZE);
  await expect(failing.then((app) => app.waitFor('never'))).rejects.toThrow('Cannot compare');
});

test("the sort in steps equals the language's own", () => {
  fc.assert(
    fc.property(fc.array(fc.nat(20), { maxLength: 400, size: 'max' }), (values) => {
      const compare = (a, b) => values[a] - values[b];
      expect([...finish(sortInSteps(values.length, compare))]).toEqual([...values.keys()].sort(compare));
    }),
    runs(60),
  );
});

test('an order that is carried over to new rows keeps the old ones in theirs', () => {
  fc.assert(
    fc.property(
      fc.array(fc.nat(9), { maxLength: 12 }),
      fc.nat(12),
      fc.integer({ min: -5, max: 5 }),
      fc.boolean(),
      (values, at, growth, isFiltered) => {
        const old = values.map((value) => ({ value }));
        const rows = old.toSpliced(at, -growth, ...Array.from({ length: growth }, () => ({})));
        const sorted = finish(sortInSteps(old.length, (a, b) => values[a] - values[b]));
        const before = finish(
          orderRows(old.length, sorted, isFiltered ? Uint8Array.from(values, (value) => value % 2) : undefined),
        );
        const after = carryOver(before, { rows: old, count: old.length }, rows, isFiltered);
        const shown = (order, all) => Array.from({ length: order.count }, (_, place) => all[order.indexAt(place)]);
        const added = isFiltered ? [] : rows.filter((row) => !old.includes(row));
        const expected = [...shown(before, old).filter((row) => rows.includes(row)), ...added];
        expect(shown(after, rows).map((row) => rows.indexOf(row))).toEqual(expected.map((row) => rows.indexOf(row)));
        expect(rows.map((_, index) => after.placeOf(index))).toEqual(rows.map((row) => expected.indexOf(row)));
      },
    ),
    runs(300),
  );
});
