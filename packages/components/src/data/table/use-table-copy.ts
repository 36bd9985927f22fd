import { type KeyAction, useClipboard } from '@tessera/react';
import { useState } from 'react';
import { findItem, type ItemKeys, type SeenItems, seeItems } from '../../collections/item-keys.js';
import type { MultiSelectionModel } from '../../selection/use-multi-selection.js';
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
  /** Where rows can be checked, that takes the place of the range. */
  readonly multiple: MultiSelectionModel<unknown>;
}

export interface TableCopy {
  readonly isInRange: (place: number) => boolean;
  /** Moves the selection, and keeps the rows from where it was in the range. */
  readonly extendTo: (place: number) => void;
  readonly actions: Record<string, KeyAction>;
}

const SOURCE_REACH = 10_000;

const placesFrom = (from: number, to: number): number[] => Array.from({ length: to - from + 1 }, (_, at) => from + at);

/** A range of rows that ends at the selection, and the keys that make it and copy it. */
export function useTableCopy<Row>(
  props: TableProps<Row>,
  { count, selected, select, read, itemKeys, order, multiple }: CopyOptions<Row>,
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
  const copy = (places: readonly number[], header?: string[]): void => {
    const lines: (readonly string[])[] = [];
    for (const place of places) {
      const { kind, texts, label = '' } = read(place);
      if (kind !== 'separator') lines.push(kind === 'row' ? texts : [label]);
    }
    const text = toTsv(header ? [header, ...lines] : lines);
    void clipboard.copy(text).then((isCopied) => props.onCopy?.({ text, count: lines.length, isCopied }));
  };

  const checkedPlaces = (): number[] => {
    const { indexOf } = itemKeys;
    if (indexOf) return [...new Set(multiple.checked.map(indexOf))].filter((place) => place >= 0).sort((a, b) => a - b);
    // A source is only searched near the selection.
    const reach = props.count === undefined ? count : SOURCE_REACH;
    const [from, to] = [Math.max(0, selected - reach), Math.min(count - 1, selected + reach)];
    return placesFrom(from, to).filter(multiple.isChecked);
  };
  const copyChosen = (): void => {
    const checked = multiple.checked.length > 0 ? checkedPlaces() : [];
    copy(checked.length > 0 ? checked : placesFrom(first, last));
  };

  const enabled = selected >= 0;
  const canExtend = enabled && !multiple.isMultiple;
  const copyAll = (): void =>
    copy(placesFrom(0, count - 1), props.header === false ? undefined : props.columns.map(headerOf));
  return {
    isInRange: (place) => first < last && place >= first && place <= last,
    extendTo,
    actions: {
      'table.extendUp': {
        keys: ['shift+up', 'K'],
        enabled: canExtend,
        description: 'extend the selection up',
        run: () => extend(-1),
      },
      'table.extendDown': {
        keys: ['shift+down', 'J'],
        enabled: canExtend,
        description: 'extend the selection down',
        run: () => extend(1),
      },
      'table.copy': { keys: 'y', label: 'copy', enabled, run: copyChosen },
      // A `count` source may be far larger than memory.
      'table.copyAll': {
        keys: 'Y',
        enabled: count > 0 && props.count === undefined,
        description: 'copy all rows',
        run: copyAll,
      },
    },
  };
}
