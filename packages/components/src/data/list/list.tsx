import { Box, type BoxProps, Text, useSupportsColor } from '@tessera/react';
import type { ReactNode } from 'react';
import { type CollectionProps, toCollection } from '../../collections/collection.js';
import { emptyState, gutter, useGutterWidth } from '../../collections/row-parts.js';
import { highlight, MATCH } from '../../search/matching/highlight.js';
import { wholeCells } from '../../sizing/whole-cells.js';
import { RowViewport } from '../../viewport/row-viewport.js';
import { scrollStateOf, useScrollProps } from '../../viewport/use-scroll-props.js';
import type { WidgetProps } from '../../widget/use-widget.js';
import { memoizeByIndex } from '../memoize-by-index.js';
import { type RowsPart, type RowsProps, useRows } from '../use-rows.js';
import { canSelect, type ListItem, linesOf, toListItem } from './list-item.js';

type ItemPart = 'item' | 'header' | 'active' | 'activeMark' | 'disabled' | 'prefix' | 'description' | 'hint' | 'match';

/** What `renderItem` is told about an item. */
export interface ListItemState {
  readonly index: number;
  readonly isSelected: boolean;
  /** Whether the list has the keys. */
  readonly isFocused: boolean;
  /** Its label with the matches highlighted, to put in a `Text`. */
  readonly label: ReactNode;
}

/** The props of `List`. */
export interface ListProps<Item = string | ListItem, Key = unknown>
  extends CollectionProps<Item>,
    RowsProps<Item, Key>,
    WidgetProps<ItemPart | RowsPart> {
  /** Says what to show for an item of your own type. @default the item itself */
  readonly describeItem?: (item: Item, index: number) => string | ListItem;
  /** Names an item, so that the selection, its check and the view stay on it when the items change. @default its index */
  readonly getKey?: (item: Item, index: number) => Key;
  /** Renders what follows the mark, for all but headers and spacers. @default its prefix, label, description and hint */
  readonly renderItem?: (item: Item, state: ListItemState) => ReactNode;
  /** The rows of each item, headers and spacers aside. @default the lines of its label and description */
  readonly itemHeight?: number | ((item: Item, index: number) => number);
  /** More props for the box of an item, header or spacer, such as a `ref`, a role or mouse handlers. They win over the list's own. @default none */
  readonly itemProps?: (item: Item, index: number) => Omit<BoxProps, 'children' | 'height'> | undefined;
  /** The mark of `active` items. @default '✓' */
  readonly activeMark?: string;
  /** Whether that follows the label, or has a column before it. @default 'right' */
  readonly activeMarkPosition?: 'left' | 'right';
}

/** A label gives up all but the cell for its `…` before its prefix is cut. */
const SHRINKS_FIRST = { flexShrink: 10_000, minWidth: 1 };

/** Items to choose one or several from. It only reads and draws those in view. */
export function List<Item = string | ListItem, Key = unknown>(props: ListProps<Item, Key>): ReactNode {
  const { items, count, getItem, describeItem, getKey, renderItem, itemHeight, itemProps, ...others } = props;
  const { activeMark = '✓', activeMarkPosition = 'right', ...rest } = others;
  const { empty = 'No items' } = rest;
  const collection = toCollection({ items, count, getItem }, 'List');

  const read = memoizeByIndex((index) => {
    const item = collection.getItem(index);
    const entry = toListItem(describeItem ? describeItem(item, index) : item);
    const given = (entry.kind ?? 'item') === 'item' ? itemHeight : undefined;
    const height = typeof given === 'function' ? given(item, index) : (given ?? linesOf(entry));
    return { item, entry, height: wholeCells(height) || 1 };
  });
  const itemKeys = getKey && {
    keyOf: (index: number) => getKey(collection.getItem(index), index),
    isCostly: count !== undefined,
  };
  const rows = useRows<Item, ItemPart, Key>(rest, {
    name: 'List',
    collection,
    itemKeys,
    isSource: count !== undefined,
    hasOwnKeys: getKey !== undefined,
    heightOf: (index) => read(index).height,
    isSelectable: (index) => canSelect(read(index).entry),
    speak: (index) => read(index).entry.label ?? '',
  });
  const { root, part, isFocused, selected, viewport, rowProps, markWidth } = rows;
  // Some terminals dim towards black, which on a light background would make a muted colour stronger.
  const disabledStyle = useSupportsColor() ? { color: 'text.muted' } : { dimColor: true };
  const gutterOf = useGutterWidth();
  const activeWidth = activeMarkPosition === 'left' ? gutterOf(activeMark) : 0;
  useScrollProps(props, scrollStateOf(viewport.rows));
  const activePart = part('activeMark', { color: 'success' });
  const faint = { color: 'text.muted', bold: false, wrap: 'truncate' } as const;

  const content = ({ prefix, description, hint, active }: ListItem, label: ReactNode): ReactNode => (
    <>
      {prefix && <Text {...part('prefix', { wrap: 'truncate', marginRight: 1 })}>{prefix}</Text>}
      <Box flexDirection="column" flexGrow={1} {...(prefix && SHRINKS_FIRST)}>
        <Text wrap="truncate">
          {label}
          {active && activeMarkPosition === 'right' && <Text {...activePart}> {activeMark}</Text>}
        </Text>
        {description && <Text {...part('description', faint)}>{description}</Text>}
      </Box>
      {hint && <Text {...part('hint', { ...faint, flexShrink: 0, maxWidth: '50%', marginX: 1 })}>{hint}</Text>}
    </>
  );

  const row = (index: number): ReactNode => {
    const { item, entry, height } = read(index);
    const { kind = 'item', active = false, disabled } = entry;
    const more = itemProps?.(item, index);
    if (kind === 'spacer') return <Box {...more} height={height} />;
    const label = highlight(entry.label ?? '', entry.ranges, part('match', MATCH));
    if (kind === 'header') {
      return (
        <Box {...part('header', { color: 'text.muted', bold: true })} {...more} height={height}>
          {content(entry, label)}
        </Box>
      );
    }
    const isSelected = index === selected;
    const own = renderItem ? renderItem(item, { index, isSelected, isFocused, label }) : content(entry, label);
    const box = disabled
      ? { ...part(['item', 'disabled'], disabledStyle), 'aria-state': { disabled } }
      : rowProps(index, ['item', active && 'active']);
    return (
      <Box
        aria-role="option"
        accessibleName={renderItem ? undefined : entry.label}
        {...box}
        {...more}
        height={height}
        flexShrink={0}
        overflow="hidden"
      >
        {rows.lead(index)}
        {gutter(activeWidth, active && activeMark, activePart)}
        {typeof own === 'string' ? <Text wrap="truncate">{own}</Text> : own}
      </Box>
    );
  };

  return (
    <Box {...root}>
      {collection.count === 0 && emptyState(empty, markWidth, part)}
      <RowViewport {...viewport}>{row}</RowViewport>
    </Box>
  );
}
