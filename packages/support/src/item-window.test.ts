import fc from 'fast-check';
import { runs } from '../../../test/support/runs.js';
import { fillView, totalHeight } from './item-window.js';

const itemsOf = (heights) => ({ has: (index) => index < heights.length, heightOf: (index) => heights[index] });
const sum = (heights) => heights.reduce((total, height) => total + height, 0);

test('a view shows the rows that it would if all heights were added up', () => {
  const anyHeights = fc.array(fc.integer({ min: 1, max: 6 }), { minLength: 1, maxLength: 30 });
  const anyOffset = fc.integer({ min: -60, max: 60 });
  fc.assert(
    fc.property(anyHeights, fc.nat(), anyOffset, fc.integer({ min: 1, max: 20 }), (heights, pick, offset, height) => {
      const index = pick % heights.length;
      const itemOfRow = heights.flatMap((rows, item) => Array(rows).fill(item));
      const wanted = sum(heights.slice(0, index)) + offset;
      const first = Math.max(0, Math.min(wanted, itemOfRow.length - height));
      const shown = itemOfRow.slice(first, first + height);
      const end = shown.at(-1) + 1;
      expect(fillView(itemsOf(heights), { index, offset }, height)).toEqual({
        top: { index: shown[0], offset: first - itemOfRow.indexOf(shown[0]) },
        end,
        below: sum(heights.slice(0, end)) - first - shown.length,
      });
    }),
    runs(300),
  );
});

test('items without end are only read as far as they are needed', () => {
  const endless = (height) => ({ has: () => true, heightOf: () => height });
  const start = { index: 0, offset: 0 };
  expect(fillView(endless(2), start, 10, { overscan: 10 }).end).toBe(10);
  expect(totalHeight(endless(3), 10)).toBe(10);
  const flatAfterFirst = { has: () => true, heightOf: (index) => (index === 0 ? 1 : 0) };
  expect(fillView(flatAfterFirst, start, 10, { maxItems: 50 }).end).toBe(50);
});
