import fc from 'fast-check';
import { prepare, single } from 'fuzzysort';
import { createMatcher } from './match-text.js';

const textOf = (maxLength: number) => fc.string({ unit: fc.constantFrom(...'aabB1 /\\"\'`-_\té語'), maxLength });

test('the quick test agrees with a full match', () => {
  fc.assert(
    fc.property(textOf(4), textOf(12), (query, text) => {
      const matcher = createMatcher(query);
      expect(matcher.test(text)).toBe(matcher.match(text) !== undefined);
    }),
    { numRuns: 5000 },
  );
});

test('fuzzysort takes no other ASCII character for a letter or a digit', () => {
  const ascii = Array.from({ length: 95 }, (_, at) => String.fromCharCode(32 + at));
  for (const letter of ascii.filter((each) => /[a-z\d]/.test(each))) {
    expect(ascii.filter((each) => each.toLowerCase() !== letter && single(letter, prepare(each)))).toEqual([]);
  }
});
