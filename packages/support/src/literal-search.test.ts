import { literalPattern } from './literal-search.js';

const offsets = (text, query, options?) => [...text.matchAll(literalPattern(query, options))].map(({ index }) => index);

test('every ASCII sign stands for itself', () => {
  const signs = ' !"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~';
  for (const [at, sign] of [...signs].entries()) expect(offsets(signs, sign)).toEqual([at]);
});

test('case counts if the query has a capital, unless the caller decides', () => {
  expect(offsets('É é', 'é')).toEqual([0, 2]);
  expect(offsets('É é', 'É')).toEqual([0]);
  expect(offsets('É é', 'É', { caseSensitive: false })).toEqual([0, 2]);
  expect(offsets('É é', 'é', { caseSensitive: true })).toEqual([2]);
});

test('offsets are those of the text, which is longer in lower case', () => {
  expect(offsets('İİ X', 'x')).toEqual([3]);
});

test('an exact pattern matches only the whole text', () => {
  expect(['a|b', 'a|bc', 'a'].map((text) => offsets(text, 'a|b', { exact: true }))).toEqual([[0], [], []]);
});
