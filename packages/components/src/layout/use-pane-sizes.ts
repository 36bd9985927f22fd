import { sum } from '@tessera/support';
import { useLayoutEffect, useRef } from 'react';

/** Sizes that have been matched with panes. */
interface Matched {
  readonly given: readonly number[];
  readonly keys: readonly string[];
  /** By key, also for panes that are hidden for now. */
  readonly sizes: ReadonlyMap<string, number>;
}

/** The panes that are remembered while they are hidden. An app may give a pane a new key for each file that it shows. */
const MAX_HIDDEN = 100;

function match(last: Matched | undefined, given: readonly number[], keys: readonly string[], isOwn: boolean): Matched {
  const sizes = new Map(last?.sizes);
  const fitsPanes = given.length === keys.length;
  if (last === undefined || given !== last.given || (!isOwn && fitsPanes)) {
    // The hidden panes keep their proportion to the others, in whatever unit the new sizes are.
    const known = keys.flatMap((key, at) => (sizes.has(key) && at < given.length ? [at] : []));
    const scale = sum(known.map((at) => given[at])) / sum(known.map((at) => sizes.get(keys[at]) ?? 0));
    if (scale > 0 && Number.isFinite(scale)) for (const [key, size] of sizes) sizes.set(key, size * scale);
    else sizes.clear();
    for (const [at, key] of keys.entries()) {
      if (at < given.length) sizes.set(key, given[at]);
      else sizes.delete(key);
    }
  } else {
    for (const [at, key] of keys.entries()) {
      if (last.keys.includes(key)) continue;
      // A pane that replaces another takes its room, and one that is added at the end a size that was given ahead.
      const replaced = keys.length === last.keys.length && !keys.includes(last.keys[at]) ? last.keys[at] : undefined;
      const ahead = given.length > last.sizes.size ? given[at] : undefined;
      const size = replaced === undefined ? (sizes.get(key) ?? ahead) : last.sizes.get(replaced);
      if (size !== undefined) sizes.set(key, size);
    }
  }
  // A pane that has no size yet gets an average one.
  const known = keys.flatMap((key) => sizes.get(key) ?? []);
  for (const key of keys) if (!sizes.has(key)) sizes.set(key, sum(known) / known.length || 1);
  for (const key of sizes.keys()) if (sizes.size > keys.length + MAX_HIDDEN && !keys.includes(key)) sizes.delete(key);
  return { given, keys, sizes };
}

/**
 * The size of each pane. Sizes go to the panes by index when they are given, and then stay with their
 * keys as panes come, go and change places. Those that the app keeps go by index whenever there is one for each pane.
 */
export function usePaneSizes(given: readonly number[], keys: readonly string[], isOwn: boolean): number[] {
  const committed = useRef<Matched>(undefined);
  const matched = match(committed.current, given, keys, isOwn);
  useLayoutEffect(() => {
    committed.current = matched;
  });
  return keys.map((key) => matched.sizes.get(key) ?? 1);
}
