import { useState } from 'react';
import { Box } from 'tessera-tui';
import { Button, Table } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';

const STOCK = [
  { id: 1, name: 'bolt', count: 40 },
  { id: 2, name: 'nut', count: 7 },
];
const COLUMNS = [
  { key: 'id' },
  { key: 'name', editable: true },
  { key: 'count', editable: true, validate: ({ value }) => (value < 0 ? 'Below zero' : undefined) },
];

async function start({ rows: first = STOCK, ...props } = {}) {
  const held = { edits: [], setRows: undefined };
  function Stock() {
    const [rows, setRows] = useState(first);
    held.setRows = setRows;
    const onEdit = ({ row, index, key, value }) => {
      held.edits.push([row.id, key, value]);
      setRows(rows.with(index, { ...row, [key]: value }));
    };
    return (
      <Box flexDirection="column">
        <Table autoFocus rows={rows} getKey={({ id }) => id} columns={COLUMNS} onEdit={onEdit} {...props} />
        <Button>Other</Button>
      </Box>
    );
  }
  return Object.assign(held, { app: await renderTest(<Stock />, { columns: 60, rows: 8 }) });
}

test('typing replaces a cell, Tab goes on to the next, and the keys come back to the table', async () => {
  const { app, edits } = await start({ sortable: true, filterable: true });
  await app.press('enter');
  await app.type('sj/y ');
  await app.press('down', 'tab', '5', 'enter', 'down', 'e', '1', 'escape', 'e', 'enter');
  expect(edits).toEqual([
    [1, 'name', 'sj/y '],
    [1, 'count', 5],
  ]);
  expect(app.lines()[2]).toMatch(/^› +2 +nut +7$/);
});

test('a text that is refused stays open, whatever is pressed or clicked', async () => {
  const { app, edits } = await start();
  await app.press('right', 'e', 'x', 'enter');
  expect(app.text()).toContain('Not a number');
  await app.press('backspace', '-', '1', 'tab');
  await app.click('nut');
  expect(app.text()).toContain('Below zero');
  await app.press('home', 'delete', 'enter');
  expect(edits).toEqual([[1, 'count', 1]]);
  expect(app.text()).not.toContain('Below zero');
});

test('a double click edits the cell under it, and a click elsewhere saves it once', async () => {
  const { app, edits } = await start();
  await app.doubleClick('7');
  await app.press('8');
  await app.click('bolt');
  await app.press('e', 'x');
  await app.click('Other');
  await app.press('e', 'y', 'enter');
  expect(edits).toEqual([
    [2, 'count', 8],
    [1, 'name', 'x'],
  ]);
});

test('an edit stays with its row through new data, and ends when the row goes', async () => {
  const { app, edits, setRows } = await start({ defaultSort: { key: 'count', direction: 'ascending' } });
  await app.press('e', 'a');
  setRows([{ id: 3, name: 'pin', count: 1 }, ...STOCK]);
  await app.settle();
  await app.press('b', 'enter', 'e', 'c');
  setRows([STOCK[0], { id: 3, name: 'pin', count: 1 }]);
  await app.settle();
  await app.press('home');
  expect(edits).toEqual([[2, 'name', 'ab']]);
  expect(app.lines()[1]).toMatch(/^›.*pin/);
});

test('an async save shows that it is under way, and its failure, also after Escape', async () => {
  let fail: (error: Error) => void;
  const { app } = await start({ onEdit: () => new Promise((_, reject) => (fail = reject)) });
  await app.press('e', 'a', 'enter');
  expect(app.text()).toContain('Saving…');
  fail(new Error('Offline'));
  await app.waitFor('Offline');
  await app.press('b', 'enter', 'escape');
  fail(new Error('Locked'));
  await app.waitFor('ab: Locked');
});

test.each([
  [10n, '12345678901234567890', 12345678901234567890n],
  [true, 'False', false],
  [null, '2,5', 2.5],
  [new Date(0), '2030-01-31', new Date('2030-01-31T00:00Z')],
  [new Date(0), '2030-02-30', undefined],
  [1, '1,250', undefined],
])('in place of %p, %p is %p', async (count, text, value) => {
  const { app, edits } = await start({ rows: [{ ...STOCK[0], count }, STOCK[1]] });
  await app.press('right', 'e');
  await app.type(`${text}\n`);
  expect(edits).toEqual(value === undefined ? [] : [[1, 'count', value]]);
});

test('an edit starts from the value, not from its format, and keeps its line feeds', async () => {
  const columns = [{ key: 'name', editable: true, format: ({ name }) => name.split('\n')[0].toUpperCase() }];
  const { app, edits } = await start({ rows: [{ id: 1, name: 'a\nb' }], columns });
  await app.press('e', 'right', 'c', 'enter');
  expect(edits).toEqual([[1, 'name', 'a\nbc']]);
});
