import fc from 'fast-check';
import { Histogram } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';
import { runs } from '../../../../../test/support/runs.js';
import { LINEAR, LOG } from '../chart/axis-scale.js';
import { countBins } from './bins.js';

const show = (props, columns = 40, rows = 9) =>
  renderTest(<Histogram cursor autoFocus {...props} />, { columns, rows, alternateScreen: true });

test('bins touch, the cursor reads one, and a note counts what is in none', async () => {
  const app = await show({ data: [0, 1, 1, 1, 1, 3, 4, 9, Number.NaN, Infinity], bins: [0, 1, 2, 4] });
  await app.press('left');
  expect(app.lines()).toMatchInlineSnapshot(`
[
  "4 ┤                           │",
  "  │         █████████         │",
  "2 ┤         █████████         │",
  "  │         ████████████████████████████",
  "0 ┤█████████████████████████████████████",
  "  ╰┬────────┬────────┬────────▲────────┬",
  "   0        1        2        3        4",
  "▌ 2 to 4  ■ 2",
  "Not shown: 2 values outside the bins",
]
`);
});

test('whole numbers get whole bins, and a decimal lies in the bin that it starts', () => {
  expect(countBins([1, 2, 2, 3], undefined, {}, LINEAR)).toMatchObject({
    edges: [1, 2, 3, 4],
    counts: Float64Array.of(1, 2, 1),
  });
  expect([...countBins([0, 0.1, 0.2, 0.3, 0.6, 0.7, 1], 10, {}, LINEAR).counts]).toEqual([
    1, 1, 1, 1, 0, 0, 1, 1, 0, 1,
  ]);
  expect(countBins([0, 1, 10, 999, 1000], 3, {}, LOG)).toMatchObject({
    edges: [1, 10, 100, 1000],
    counts: Float64Array.of(1, 1, 2),
    outside: 1,
  });
});

test('each value is in the one bin whose edges are around it', () => {
  const value = fc.oneof(
    fc.double(),
    fc.integer({ min: -5, max: 50 }),
    fc.integer({ min: 0, max: 99 }).map((n) => n / 10),
  );
  const bins = fc.option(fc.integer({ min: 1, max: 30 }), { nil: undefined });
  fc.assert(
    fc.property(fc.array(value), bins, fc.constantFrom(LINEAR, LOG), (data, count, scale) => {
      const { edges, counts, outside } = countBins(data, count, {}, scale);
      const placed = data.filter((each) => Number.isFinite(scale.placeOf(each)));
      const isIn = (each, at) =>
        each >= edges[at] && (each < edges[at + 1] || (at === counts.length - 1 && each === edges[at + 1]));
      expect([...counts]).toEqual(Array.from(counts, (_, at) => placed.filter((each) => isIn(each, at)).length));
      expect(counts.reduce((a, b) => a + b, 0)).toBe(placed.length);
      expect(outside).toBe(data.filter((each) => !Number.isNaN(each)).length - placed.length);
    }),
    runs(300),
  );
});

test.each([[0], [10_001], [2.5], [[1]], [[2, 1]]])('%j is refused as bins', (bins) =>
  expect(show({ data: [1], bins }).then((app) => app.waitUntilExit())).rejects.toThrow(/bins must be/),
);
