import { useRef } from 'react';

const isData = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) ||
  (typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype);

function isSame(a: unknown, b: unknown, depth: number): boolean {
  if (Object.is(a, b)) return true;
  if (depth === 0 || !isData(a) || !isData(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => isSame(a[key], b[key], depth - 1));
}

/** The same object for as long as its contents are equal, so that props written in place do not defeat `memo`. */
export function useStable<Value>(value: Value): Value {
  const kept = useRef(value);
  if (!isSame(kept.current, value, 4)) kept.current = value;
  return kept.current;
}
