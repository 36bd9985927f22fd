import type { Collection } from '../../collections/collection.js';

/** Work that can be paused wherever it yields, which is after a fraction of a millisecond. */
export type Steps<Result> = Generator<void, Result, void>;

const STEP = 128;

/** Visits the numbers below `count`, and tells whether a visit has ended that by giving `true`. */
export function* someInSteps(count: number, visit: (index: number) => unknown): Steps<boolean> {
  for (let from = 0; from < count; from += STEP) {
    const to = Math.min(count, from + STEP);
    for (let index = from; index < to; index++) if (visit(index) === true) return true;
    yield;
  }
  return false;
}

const CHUNK_BITS = 12;
const CHUNK_SIZE = 1 << CHUNK_BITS;

/** Keeps a value for each number below `count`, in chunks, as to allocate one array of a million takes longer than a frame. */
export function* mapInSteps<Value>(count: number, valueAt: (index: number) => Value): Steps<Collection<Value>> {
  const chunks: Value[][] = [];
  yield* someInSteps(count, (index) => {
    if (index % CHUNK_SIZE === 0) chunks.push(new Array<Value>(Math.min(CHUNK_SIZE, count - index)));
    chunks[index >> CHUNK_BITS][index % CHUNK_SIZE] = valueAt(index);
  });
  return { count, getItem: (index) => chunks[index >> CHUNK_BITS][index % CHUNK_SIZE] };
}

/** The numbers below `count` in the order of `compare`. It is a merge sort, and so stable. */
export function* sortInSteps(count: number, compare: (a: number, b: number) => number): Steps<Uint32Array> {
  let from = new Uint32Array(count);
  let to = new Uint32Array(count);
  yield* someInSteps(count, (index) => {
    from[index] = index;
  });
  for (let run = 1; run < count; run *= 2) {
    let [left, middle, right, end] = [0, 0, 0, 0];
    let isInOrder = false;
    const [source, target] = [from, to];
    yield* someInSteps(count, (at) => {
      if (at === end) {
        left = at;
        right = middle = Math.min(count, at + run);
        end = Math.min(count, middle + run);
        // Data that is nearly sorted, as most is, then takes one comparison for a pair of runs.
        isInOrder = middle === end || (run > 1 && !(compare(source[middle - 1], source[middle]) > 0));
      }
      const takesRight = left === middle || (!isInOrder && right < end && compare(source[left], source[right]) > 0);
      target[at] = takesRight ? source[right++] : source[left++];
    });
    [from, to] = [to, from];
  }
  return from;
}

/** Works for some milliseconds, and gives the result if that was enough. */
export function advance<Result>(steps: Steps<Result>, milliseconds: number): Result | undefined {
  const deadline = performance.now() + milliseconds;
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    if (performance.now() > deadline) return undefined;
  }
}

export const finish = <Result>(steps: Steps<Result>): Result => advance(steps, Number.POSITIVE_INFINITY) as Result;
