import { useLayoutEffect, useMemo, useRef } from 'react';
import { idOf, type KeyOf } from '../collections/item-keys.js';
import type { OptionItem } from './option.js';

type Item = Pick<OptionItem<unknown>, 'value' | 'label'>;

interface Named {
  /** The options whose values are objects, by value. */
  readonly byValue: ReadonlyMap<unknown, { readonly key: string; readonly likeness: unknown }>;
  readonly lastNumber: number;
}

function nameAll(items: readonly Item[], before: Named): Named {
  const objects = items.filter(({ value }) => Object(value) === value);
  const offered = new Set(objects.map(({ value }) => value));
  const vacant = new Map<unknown, string[]>();
  for (const [value, { key, likeness }] of [...before.byValue].reverse()) {
    if (offered.has(value)) continue;
    if (!vacant.get(likeness)?.push(key)) vacant.set(likeness, [key]);
  }
  let { lastNumber } = before;
  const entries = objects.map(({ value, label }) => {
    const likeness = idOf(value) ?? label;
    const key = before.byValue.get(value)?.key ?? vacant.get(likeness)?.pop() ?? `\0${++lastNumber}`;
    return [value, { key, likeness }] as const;
  });
  return { byValue: new Map(entries), lastNumber };
}

/**
 * Names each option by its value. A reload makes objects anew, so a new one takes over the name of one that has gone
 * and had the same `id`, or without one the same label.
 */
export function useOptionKeys(items: readonly Item[]): KeyOf {
  const last = useRef<Named>({ byValue: new Map(), lastNumber: 0 });
  const named = useMemo(() => nameAll(items, last.current), [items]);
  useLayoutEffect(() => {
    // While there are no options, as during a reload, the old ones are waited for.
    if (items.length > 0) last.current = named;
  });
  return (index) => named.byValue.get(items[index].value)?.key ?? items[index].value;
}

/** A React key that changes when another option takes a place, so that a press on one is never a click on the other. */
export const placeKey = (keyOf: KeyOf, index: number): string => `${index} ${String(keyOf(index))}`;
