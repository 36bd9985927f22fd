import { LayoutBoundary } from '@tessera/react';
import { memo, type ReactNode } from 'react';

interface MemoTreeProps<Item> {
  readonly items: readonly Item[];
  readonly from: number;
  readonly to: number;
  /** Gives an item with its key. A new function renders all the items again. */
  readonly render: (item: Item, index: number) => ReactNode;
  /** How many items each of its children holds. */
  readonly step?: number;
}

export const FAN_OUT = 16;

function Range<Item>({ items, from, to, render, step = FAN_OUT ** 2 }: MemoTreeProps<Item>): ReactNode {
  const children: ReactNode[] = [];
  for (let at = from - (from % step); at < to; at += step) {
    const range = { from: Math.max(at, from), to: Math.min(at + step, to), step: step / FAN_OUT };
    children.push(step > 1 ? <MemoTree key={at} items={items} render={render} {...range} /> : render(items[at], at));
  }
  return <LayoutBoundary>{children}</LayoutBoundary>;
}

function isSame<Item>(a: MemoTreeProps<Item>, b: MemoTreeProps<Item>): boolean {
  if (a.from !== b.from || a.to !== b.to || a.render !== b.render) return false;
  for (let at = a.from; at < a.to; at++) if (a.items[at] !== b.items[at]) return false;
  return true;
}

/** A column of items as a shallow tree, so that React and the layout pass over hundreds of unchanged ones in one step. */
export const MemoTree = memo(Range, isSame) as typeof Range;
