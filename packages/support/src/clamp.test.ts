import { clamp, clampUnit } from './clamp.js';

test('clamp gives the nearest number in the range', () => {
  expect([-Infinity, 1, 2, 3, 4, 5, Infinity].map((value) => clamp(value, 2, 4))).toEqual([2, 2, 2, 3, 4, 4, 4]);
});

test('in an empty range the minimum wins', () => {
  expect([-5, 0, 5].map((index) => clamp(index, 0, -1))).toEqual([0, 0, 0]);
});

test('clamp passes NaN on, and clampUnit makes it 0', () => {
  expect(clamp(Number.NaN, 0, 1)).toBeNaN();
  expect([Number.NaN, -1, 0.25, 2].map(clampUnit)).toEqual([0, 0, 0.25, 1]);
});
