import { useRef } from 'react';

/** It also ends the walk through a value that holds itself. */
const DEEPEST = 8;

const isData = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) || (typeof value === 'object' && value?.constructor?.name === 'Object');

function isSame(a: unknown, b: unknown, depth: number): boolean {
  if (Object.is(a, b)) return true;
  if (depth === 0 || !isData(a) || !isData(b) || Array.isArray(a) !== Array.isArray(b)) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => key in b && !ArrayBuffer.isView(a[key]) && isSame(a[key], b[key], depth - 1))
  );
}

/**
 * The value of an earlier render for as long as it is equal, so that props written in place do not defeat `memo`.
 * Plain objects and arrays are compared by their contents. A new one that holds a typed array always differs, since
 * that may have been written over.
 */
export function useStable<Value>(value: Value): Value {
  const kept = useRef(value);
  if (!isSame(kept.current, value, DEEPEST)) kept.current = value;
  return kept.current;
}
