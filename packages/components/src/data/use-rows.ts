import { type BoxProps, type DOMElement, type Style, useFocusWithin, useLatest } from '@tessera/react';
import { type Theme, useTheme } from '@tessera/theme';
import { createElement, Fragment, type ReactNode, type RefObject, useEffect } from 'react';
import { type CheckMarkProps, type CheckPart, checkColumn } from '../collections/check-column.js';
import type { Collection } from '../collections/collection.js';
import { type ItemKeys, plainFields } from '../collections/item-keys.js';
import { gutter, useGutterWidth } from '../collections/row-parts.js';
import { type HighlightProps, useHighlight } from '../selection/use-highlight.js';
import {
  type MultiSelectionModel,
  type MultiSelectionProps,
  splitMultiSelectionProps,
  useMultiSelection,
} from '../selection/use-multi-selection.js';
import { hoveredStyleOf, useRowHover } from '../selection/use-row-hover.js';
import { useSelection } from '../selection/use-selection.js';
import type { RowViewportProps } from '../viewport/row-viewport.js';
import { useCollectionStyle } from '../viewport/use-scroller-style.js';
import { useVirtualRows, type VirtualRows } from '../viewport/use-virtual-rows.js';
import type { ViewRange } from '../viewport/view-range.js';
import { SELECTION_MARK } from '../widget/marks.js';
import { selectedStyleOf } from '../widget/selected-style.js';
import { useWidget, type Widget, type WidgetProps } from '../widget/use-widget.js';

/** What `List` and `Table` take for their selection and their scrolling. */
export interface RowsProps<Item, Key = unknown> extends HighlightProps<Item>, MultiSelectionProps<Key>, CheckMarkProps {
  /** The selection, if you keep it. -1 is none. */
  readonly selectedIndex?: number;
  /** @default the first that can be selected */
  readonly defaultSelectedIndex?: number;
  /** Scrolls to the selection when this changes, in place of whenever you or the user move it. @default none */
  readonly revealKey?: unknown;
  /** The user has moved the selection. */
  readonly onSelect?: (item: Item, index: number) => void;
  /** Enter or a double click. Without it, Enter is left to others. */
  readonly onActivate?: (item: Item, index: number) => void;
  /** A click on an item that can be selected, whether or not it already was. */
  readonly onItemClick?: (item: Item, index: number) => void;
  /** Other items have come into view. It is also called for the first ones. */
  readonly onViewChange?: (range: ViewRange) => void;
  /**
   * An element that keeps the focus, such as a search input or a box around it. Up, Down, Ctrl+P, Ctrl+N, the page
   * keys and Enter then work there, and this widget takes no focus. @default none
   */
  readonly keysWithin?: RefObject<DOMElement | null>;
  /** Whether stepping past one end leads to the other. @default false */
  readonly wrapAround?: boolean;
  /** Goes before the selected item. With `''` there is no column for it. @default '›' */
  readonly mark?: string;
  /** Goes before the other items. @default blanks */
  readonly unselectedMark?: string;
  /** Whether the item under the pointer is highlighted, until a key moves the selection. @default true */
  readonly hover?: boolean;
  /** Whether a scrollbar shows while not all the items fit, or its props. @default true */
  readonly scrollbar?: RowViewportProps['scrollbar'];
  /** Whether a row at each end counts the items beyond it. @default false */
  readonly overflowMarks?: boolean;
  /** Shows when there are no items. @default 'No items', or 'No rows' in a table */
  readonly empty?: ReactNode;
}

export type RowsPart = 'selected' | 'hovered' | 'mark' | 'unselectedMark' | 'overflow' | 'empty' | CheckPart;

interface RowsOptions<Item> {
  readonly name: 'List' | 'Table';
  readonly collection: Collection<Item>;
  readonly itemKeys: ItemKeys | undefined;
  /** Whether the app has named the items. If not, one that reads differently is another item to `onHighlight`. */
  readonly hasOwnKeys: boolean;
  /** Whether the items come from `getItem`, and so may be too many to read. */
  readonly isSource: boolean;
  /** While false, the keys leave the selection alone. @default true */
  readonly hasKeys?: boolean;
  readonly canUncheckAll?: boolean;
  readonly isBusy?: boolean;
  /** The index that the app knows an item by. @default its place */
  readonly indexAt?: (place: number) => number;
  readonly heightOf: (index: number) => number;
  readonly isSelectable: (index: number) => boolean;
  /** An item in words, for screen readers. */
  readonly speak: (index: number) => string;
}

export interface Rows<Part extends string> extends Widget<Part | RowsPart> {
  readonly theme: Theme;
  readonly selected: number;
  readonly select: (index: number) => void;
  readonly multiple: MultiSelectionModel<unknown>;
  /** The columns of the mark, and those of all that `lead` draws. */
  readonly markWidth: number;
  readonly leadWidth: number;
  /** The mark and the box before an item. `other` is a mark to show if it is not selected. */
  readonly lead: (index: number, other?: string | false) => ReactNode;
  readonly view: VirtualRows;
  readonly viewport: Omit<RowViewportProps, 'children'>;
  /** The props of the box of an item that can be selected. */
  readonly rowProps: (index: number, parts: readonly (Part | false)[], style?: Style) => BoxProps;
}

/** How many headers and spacers above the selection are brought into view with it. */
const MAX_LEAD = 3;

/** The selection, scrolling, hover and root element that `List` and `Table` have in common. */
export function useRows<Item, Part extends string, Key>(
  props: RowsProps<Item, Key> & WidgetProps<Part | RowsPart>,
  options: RowsOptions<Item>,
): Rows<Part> {
  const { name, collection, itemKeys, hasOwnKeys, indexAt = (place) => place, heightOf, isSelectable, speak } = options;
  const { count, getItem } = collection;
  const { selectedIndex, defaultSelectedIndex, onSelect, onActivate, onItemClick, onViewChange, ...others } = props;
  const [checking, more] = splitMultiSelectionProps<Key, typeof others>(others);
  const {
    onHighlight,
    revealKey,
    keysWithin,
    wrapAround,
    hover = true,
    scrollbar,
    overflowMarks,
    mark = SELECTION_MARK,
    unselectedMark = '',
    checkMarks,
    empty: _e,
    ...rest
  } = more;
  const { root, ref, part } = useWidget<Part | RowsPart>(name, rest, {
    focusable: !keysWithin,
    'aria-role': name === 'List' ? 'listbox' : 'table',
    'aria-state': { disabled: rest.disabled, multiselectable: checking.multiple, busy: options.isBusy },
  });
  const isFocused = useFocusWithin(keysWithin ?? ref);
  const frame = useCollectionStyle(isFocused && !keysWithin, rest, scrollbar);
  const theme = useTheme();

  const shared = {
    count,
    itemKeys,
    within: keysWithin ?? ref,
    keys: keysWithin ? 'search' : 'vertical',
    actions: name.toLowerCase(),
    isSelectable,
    isActive: !rest.disabled && options.hasKeys !== false,
  } as const;
  const selection = useSelection({
    ...shared,
    index: selectedIndex,
    defaultIndex: defaultSelectedIndex,
    onSelect: (index) => onSelect?.(getItem(index), indexAt(index)),
    onActivate: onActivate && ((index) => onActivate(getItem(index), indexAt(index))),
    onStay: (): void => view.reveal(),
    wrapAround,
    pageSize: (): number => view.end - view.top - 1,
  });
  const multiple = useMultiSelection(selection, {
    ...checking,
    canUncheckAll: options.canUncheckAll,
    ...shared,
    itemKeys: { keyOf: (index) => index, ...itemKeys, isCostly: options.isSource },
  });
  const selected = selection.index;
  let lead = 0;
  while (lead < Math.min(MAX_LEAD, selected) && !isSelectable(selected - lead - 1)) lead++;
  const view = useVirtualRows({
    count,
    heightOf,
    index: selected,
    revealKey: revealKey ?? selection.moves,
    itemKeys,
    lead,
    isFocused,
  });
  useHighlight(
    onHighlight,
    selected < 0 ? -1 : indexAt(selected),
    () => getItem(selected),
    () => (hasOwnKeys ? itemKeys?.keyOf(selected) : `${speak(selected)}\0${plainFields(getItem(selected))}`),
  );

  const report = useLatest(onViewChange);
  const { top: start, end, clientWidth } = view;
  const isMeasured = clientWidth > 0;
  useEffect(() => {
    if (isMeasured) report.current?.({ start, end });
  }, [report, start, end, isMeasured]);

  const { hovered, hoverHandlers } = useRowHover(hover, selected, start);

  const rowProps: Rows<Part>['rowProps'] = (index, parts, style) => {
    const isSelected = index === selected;
    const isHovered = index === hovered && !isSelected;
    const look = isSelected ? selectedStyleOf(theme, isFocused) : isHovered && hoveredStyleOf(theme);
    const isChecked = multiple.isChecked(index);
    const names = [...parts, isChecked && 'checked', isHovered && 'hovered', isSelected && 'selected'] as const;
    // This runs for each row at each key, where spreads cost several times as much.
    return Object.assign(
      part(names, look ? { ...style, ...look } : style),
      multiple.itemHandlers(index),
      hoverHandlers(index),
      {
        'aria-state': isSelected || isChecked ? { selected: isSelected, checked: isChecked } : undefined,
        onClick: onItemClick && (() => onItemClick(getItem(index), indexAt(index))),
      },
    );
  };

  const gutterOf = useGutterWidth();
  const markWidth = Math.max(gutterOf(mark), gutterOf(unselectedMark));
  const boxes = checkColumn(multiple, checkMarks, gutterOf, part);
  const [markPart, unselectedPart] = [part('mark'), part('unselectedMark', { color: 'text.muted' })];
  const drawLead: Rows<Part>['lead'] = (index, other) => {
    const own = index === selected ? mark : other;
    const cell =
      own || index === selected || !unselectedMark
        ? gutter(markWidth, own, markPart)
        : gutter(markWidth, unselectedMark, unselectedPart);
    return multiple.isMultiple ? createElement(Fragment, null, cell, boxes.box(multiple.isChecked(index))) : cell;
  };

  // A label is read instead of the rows, so it has to tell the selection too.
  const label = rest['aria-label'];
  const state = selected >= 0 && multiple.isChecked(selected) ? ', checked' : '';
  const spoken = label && selected >= 0 ? `${label}, ${speak(selected)}${state}, ${selected + 1} of ${count}` : label;
  const marks = overflowMarks ? part('overflow', { color: 'text.muted', marginLeft: 2, selectable: false }) : undefined;
  return {
    root: { ...root, 'aria-label': spoken, defaultStyle: { ...frame, ...root.defaultStyle } },
    ref,
    part,
    theme,
    isFocused,
    selected,
    select: selection.select,
    multiple,
    markWidth,
    leadWidth: markWidth + boxes.width,
    lead: drawLead,
    view,
    viewport: { rows: view, scrollbar, focused: isFocused, overflowMarks: marks },
    rowProps,
  };
}
