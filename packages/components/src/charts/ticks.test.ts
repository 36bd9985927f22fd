import fc from 'fast-check';
import { domainOf, fractionOf } from './scale.js';
import { formatterFor, rowTicks } from './ticks.js';

test('the axis holds the data, and its ticks fall on whole rows with labels that differ', () => {
  const amount = (least: number) => fc.integer({ min: least, max: 1e6 });
  fc.assert(
    fc.property(
      amount(-1e6),
      amount(1),
      fc.integer({ min: -9, max: 9 }),
      fc.integer({ min: 4, max: 60 }),
      (from, length, power, span) => {
        const data = { min: from * 10 ** power, max: (from + length) * 10 ** power };
        const { domain, values } = rowTicks(data, {}, span);
        expect(fractionOf(data.min, domain)).toBeGreaterThan(-1e-6);
        expect(fractionOf(data.max, domain)).toBeLessThan(1 + 1e-6);
        for (const row of values.map((value) => fractionOf(value, domain) * span))
          expect(row).toBeCloseTo(Math.round(row));
        expect(new Set(values.map(formatterFor(values))).size).toBe(values.length);
      },
    ),
    { seed: 1, numRuns: 500 },
  );
});

test.each([
  [[0, 0.1, 0.1 + 0.2], '0 0.1 0.3'],
  [[-500, 1250], '-500 1250'],
  [[0, 500_000, 1_500_000], '0 0.5M 1.5M'],
  [[100_000, 100_010], '100k 100.01k'],
  [[2e-9, 3e21], '2e-9 3e21'],
])('%j are written as %s', (values, text) => {
  expect(values.map(formatterFor(values)).join(' ')).toBe(text);
});

test('values that differ only by rounding get the axis of a constant', () => {
  const { min, max } = domainOf({ min: 0.3, max: 0.1 + 0.2 });
  expect([min, max]).toEqual([expect.closeTo(0.15), expect.closeTo(0.45)]);
});

test.each([4, 6, 10, 20])('over %i rows, data that starts at 0 takes most of the height', (span) => {
  for (let max = 100; max < 1000; max += 7)
    expect(max / rowTicks({ min: 0, max }, { min: 0 }, span).domain.max).toBeGreaterThan(0.72);
});
