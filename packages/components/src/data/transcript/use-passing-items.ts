import { type DOMElement, useScrollback } from '@tessera/react';
import { type Key, type RefObject, useLayoutEffect, useMemo, useReducer, useRef } from 'react';
import type { ItemListHandle, Unrolled } from '../virtual-list/item-list.js';
import { type Keyed, WrittenItems } from './written-items.js';

/** The items of a transcript. */
export interface TranscriptItems extends Keyed {
  readonly isFinished: (index: number) => boolean;
}

/** The indexes of the items that are not finished. The finished ones before the first are not asked again. */
export function useUnfinished({ count, keyOf, isFinished }: TranscriptItems): number[] {
  const known = useRef<{ count: number; lastKey?: Key }>({ count: 0 });
  const { count: skipped, lastKey } = known.current;
  const holds = skipped > 0 && skipped <= count && keyOf(skipped - 1) === lastKey;
  const unfinished: number[] = [];
  for (let index = holds ? skipped : 0; index < count; index++) if (!isFinished(index)) unfinished.push(index);
  const first = unfinished[0] ?? count;
  known.current = { count: first, lastKey: first > 0 ? keyOf(first - 1) : undefined };
  return unfinished;
}

/** While `isInline`, passes finished items into the scrollback, and gives those that are left to show. */
export function usePassingItems(
  list: RefObject<ItemListHandle | null>,
  items: TranscriptItems,
  isInline: boolean,
): Unrolled | undefined {
  const committed = useRef(new WrittenItems());
  const written = committed.current.follow(items);
  useLayoutEffect(() => {
    committed.current = written;
  });
  const [, update] = useReducer((version: number) => version + 1, 0);
  const rest = isInline ? written.rest(items) : [];
  const firstOpen = rest.findIndex((index) => !items.isFinished(index));
  const content = useMemo(
    () => ({
      get current(): DOMElement | null {
        return list.current?.view.contentRef.current ?? null;
      },
    }),
    [list],
  );
  useScrollback(content, {
    isActive: isInline,
    count: rest.length,
    finished: firstOpen < 0 ? rest.length : firstOpen,
    keyOf: (at) => items.keyOf(rest[at]),
    elementAt: (at) => list.current?.elementOf(items.keyOf(rest[at])),
    onWritten(count): void {
      written.addThrough(rest[count - 1], items);
      update();
    },
  });
  return isInline ? { indexes: rest, hasEarlier: written.hasEarlier } : undefined;
}
