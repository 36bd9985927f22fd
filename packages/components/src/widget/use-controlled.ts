import { useState } from 'react';

/**
 * A value that is the caller's if `value` is given, and the widget's own otherwise, as with React DOM's inputs.
 * `onChange` hears of each change in both cases, but not of setting the value that it has.
 */
export function useControlled<Value>(
  value: Value | undefined,
  defaultValue: Value,
  onChange?: (value: Value) => void,
): [Value, (value: Value) => void] {
  const [own, setOwn] = useState(() => defaultValue);
  const current = value === undefined ? own : value;
  const set = (next: Value): void => {
    if (Object.is(next, current)) return;
    setOwn(() => next);
    onChange?.(next);
  };
  return [current, set];
}
