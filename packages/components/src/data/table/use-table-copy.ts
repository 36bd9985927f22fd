import { type KeyAction, useClipboard } from '@tessera/react';
import { useState } from 'react';
import { findItem, type ItemKeys, type SeenItems, seeItems } from '../../collections/item-keys.js';
import { headerOf, type MeasuredRow } from './table-column.js';
import type { TableProps } from './table-props.js';
import { toTsv } from './tsv.js';

interface CopyOptions<Row> {
  readonly count: number;
  readonly selected: number;
  readonly select: (place: number) => void;
  readonly read: (place: number) => MeasuredRow<Row>;
  readonly itemKeys: ItemKeys;
  /** Changes with the sorting, which ends a range. */
  readonly order: unknown;
}

export interface TableCopy {
  readonly isInRange: (place: number) => boolean;
  /** Moves the selection, and keeps the rows from where it was in the range. */
  readonly extendTo: (place: number) => void;
  readonly actions: Record<string, KeyAction>;
}

/** A range of rows that ends at the selection, and the keys that make it and copy it. */
export function useTableCopy<Row>(
  props: TableProps<Row>,
  { count, selected, select, read, itemKeys, order }: CopyOptions<Row>,
): TableCopy {
  const clipboard = useClipboard();
  const { keyOf } = itemKeys;
  const [range, setRange] = useState<{ anchor: SeenItems; head: unknown; order: unknown }>();
  const holds = range?.order === order && selected >= 0 && Object.is(range?.head, keyOf(selected));
  const found = range && holds ? findItem(range.anchor, count, itemKeys) : -1;
  if (range && found !== range.anchor.start)
    setRange(found < 0 ? undefined : { ...range, anchor: seeItems(keyOf, count, found) });
  const anchor = found < 0 ? selected : found;
  const [first, last] = [Math.min(anchor, selected), Math.max(anchor, selected)];

  const extendTo = (head: number): void => {
    select(head);
    if (anchor >= 0) setRange({ anchor: seeItems(keyOf, count, anchor), head: keyOf(head), order });
  };
  const extend = (step: number): void => {
    let head = selected + step;
    while (head >= 0 && head < count && read(head).kind !== 'row') head += step;
    if (head >= 0 && head < count) extendTo(head);
  };
  const copy = (from: number, to: number, header?: string[]): void => {
    const lines: (readonly string[])[] = [];
    for (let place = from; place <= to; place++) {
      const { kind, texts, label = '' } = read(place);
      if (kind !== 'separator') lines.push(kind === 'row' ? texts : [label]);
    }
    const text = toTsv(header ? [header, ...lines] : lines);
    void clipboard.copy(text).then((isCopied) => props.onCopy?.({ text, count: lines.length, isCopied }));
  };

  const enabled = selected >= 0;
  const copyAll = (): void => copy(0, count - 1, props.header === false ? undefined : props.columns.map(headerOf));
  return {
    isInRange: (place) => first < last && place >= first && place <= last,
    extendTo,
    actions: {
      'table.extendUp': { keys: ['shift+up', 'K'], enabled, run: () => extend(-1) },
      'table.extendDown': { keys: ['shift+down', 'J'], enabled, run: () => extend(1) },
      'table.copy': { keys: 'y', label: 'copy', enabled, run: () => copy(first, last) },
      // A `count` source may be far larger than memory.
      'table.copyAll': { keys: 'Y', enabled: count > 0 && props.count === undefined, run: copyAll },
    },
  };
}
