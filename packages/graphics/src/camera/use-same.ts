import { useState } from 'react';

const isPlain = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) || (typeof value === 'object' && value?.constructor?.name === 'Object');

function isSame(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  // A new frame is new content, even if it is in the same buffer.
  if (!isPlain(a) || !isPlain(b) || ArrayBuffer.isView(a.data)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => isSame(a[key], b[key]));
}

/** The value of an earlier render for as long as it is equal, so that props written inline cause no new frames. */
export function useSame<Value extends object>(value: Value): Value {
  const [kept, keep] = useState(value);
  if (isSame(kept, value)) return kept;
  keep(value);
  return value;
}
