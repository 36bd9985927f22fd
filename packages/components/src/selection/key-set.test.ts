import fc from 'fast-check';
import { runs } from '../../../../test/support/runs.js';
import { KeySet } from './key-set.js';

const ODD = [0, 1, 2, 5500, -1, 1.5, 2 ** 24, Number.NaN, '1', 'a', undefined];
const MANY = Array.from({ length: 6000 }, (_, at) => at);

test('it has the keys that a Set would have, in the same order', () => {
  const keys = fc.tuple(fc.array(fc.constantFrom(...ODD)), fc.constantFrom([], [], MANY));
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.boolean(), keys), { maxLength: 8 }), (steps) => {
      const model = new Set();
      let set = KeySet.of([]);
      for (const [adds, [few, many]] of steps) {
        const given = [...few, ...many];
        set = adds ? set.with(given) : set.without(given);
        for (const key of given) adds ? model.add(key) : model.delete(key);
        expect(JSON.stringify(set.keys)).toBe(JSON.stringify([...model]));
        expect(ODD.map((key) => set.has(key))).toEqual(ODD.map((key) => model.has(key)));
      }
    }),
    runs(40),
  );
});
