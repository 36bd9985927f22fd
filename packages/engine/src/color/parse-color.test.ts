import { parseColor } from './parse-color.js';

test.each([
  ['rgb(1, 2, 3)', '#010203'],
  ['rgb(1 2 3)', '#010203'],
  ['rgba(1, 2, 3, 0.2)', '#01020333'],
  ['rgb(1 2 3 / .2)', '#01020333'],
  ['RGB(1 2 3/20%)', '#01020333'],
])('%s is %s', (text, hex) => {
  expect(parseColor(text)).toEqual(expect.any(Number));
  expect(parseColor(text)).toBe(parseColor(hex));
});

test.each(['rgb(1 2)', 'rgb(1, 2 3)', 'rgb(1 2 256)', 'rgb(1 2 3 / 101%)'])('%s is no colour', (text) => {
  expect(parseColor(text)).toBeUndefined();
});
