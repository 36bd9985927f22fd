import { findFirstInReach } from './rewrap.js';

// Two boxes of three rows, with the caret in the first, in a window that goes from 70 columns to 40.
const stack = { heights: [2, 2, 2, 2, 2, 2, 1], emptyRows: 1, cursor: { x: 6, y: 1 }, windowRows: 14 };
const upFrom = (facts) => findFirstInReach(stack, { columns: 40, rows: 14 }, { rewrap: 'follows', ...facts }).up;

test('a cursor that has stayed on its character is two rows below the top', () => {
  expect(upFrom({ cursorRow: 3, keepsRowsBelow: true })).toBe(2);
});

test('one that is too low for the rows below it is counted from the end, if they are sure to be there', () => {
  expect(upFrom({ cursorRow: 13, keepsRowsBelow: true })).toBe(11);
  expect(upFrom({ cursorRow: 13 })).toBe(2);
});
