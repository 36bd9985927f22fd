// The random steps of the model test, and what they do to a list of ids.
import fc from 'fast-check';

/** A place is a fraction, so that a step means something at any length. */
const place = fc.nat(99).map((percent) => percent / 100);
const amount = fc.oneof(fc.integer({ min: 1, max: 3 }), fc.integer({ min: 1, max: 20 }));

const step = fc.oneof(
  { weight: 4, arbitrary: fc.record({ kind: fc.constant('key'), place }) },
  { weight: 2, arbitrary: fc.record({ kind: fc.constant('wheel'), notches: fc.integer({ min: -4, max: 8 }) }) },
  { weight: 2, arbitrary: fc.record({ kind: fc.constant('insert'), place, amount }) },
  { weight: 2, arbitrary: fc.record({ kind: fc.constant('remove'), place, amount }) },
  {
    weight: 2,
    arbitrary: fc.record({
      kind: fc.constant('resize'),
      columns: fc.integer({ min: 24, max: 44 }),
      rows: fc.integer({ min: 9, max: 13 }),
    }),
  },
  { weight: 1, arbitrary: fc.record({ kind: fc.constantFrom('click', 'enter', 'restore', 'drop', 'move'), place }) },
  { weight: 1, arbitrary: fc.record({ kind: fc.constantFrom('click', 'enter', 'filter', 'reverse', 'copy'), place }) },
);

export const scenario = fc.record({
  length: fc.oneof(fc.nat(5), fc.integer({ min: 15, max: 40 }), fc.integer({ min: 25, max: 40 })),
  steps: fc.array(step, { minLength: 1, maxLength: 14, size: 'max' }),
});

export const pick = (list, fraction) => list[Math.floor(fraction * list.length)];

/** The data of one run. */
export class Data {
  removed = [];

  constructor(length) {
    this.ids = Array.from({ length }, (_, id) => id);
    this.next = length;
  }

  /** Changes the ids. `highlighted` is the one that `drop` removes. */
  change({ kind, place, amount }, highlighted) {
    const { ids } = this;
    const at = Math.floor(place * ids.length);
    const changed = {
      insert: () => ids.toSpliced(at, 0, ...Array.from({ length: amount }, () => this.next++)),
      remove: () => ids.toSpliced(at, amount),
      drop: () => ids.filter((id) => id !== highlighted),
      restore: () => ids.toSpliced(at, 0, ...this.removed.splice(-3)),
      filter: () => ids.filter((id) => id % 3 !== at % 3),
      move: () => (at < ids.length ? [ids[at], ...ids.toSpliced(at, 1)] : ids),
      reverse: () => ids.toReversed(),
      copy: () => [...ids],
    }[kind]();
    this.removed.push(...ids.filter((id) => !changed.includes(id)));
    this.ids = changed;
  }
}
