import { Box, type BoxProps, type DOMElement, Text, useAmbiguousWidth, useBoxMetrics, useKeymap } from '@tessera/react';
import { type ReactNode, useRef } from 'react';
import { idOf } from '../../collections/item-keys.js';
import { useGutterWidth } from '../../collections/row-parts.js';
import { List, type ListItemState, type ListProps } from '../../data/list/list.js';
import type { ListItem } from '../../data/list/list-item.js';
import { TextInput, type TextInputProps } from '../../inputs/text-input/text-input.js';
import { Divider } from '../../layout/divider.js';
import { SELECTION_MARK } from '../../widget/marks.js';
import { useWidget, type WidgetProps } from '../../widget/use-widget.js';
import { highlight, MATCH } from '../matching/highlight.js';
import type { MatchRange } from '../matching/match-ranges.js';
import type { SearchItem } from '../search-item.js';
import { flipHeader, SPACER } from './group-rows.js';
import { type DescriptionPlacement, oneLine, type RowPart, rowHeight, SearchRow } from './search-row.js';
import { type SearchProps, useSearch } from './use-search.js';

/** What the `renderItem` of a `SearchPalette` is told about an item. */
export interface SearchItemState extends ListItemState {
  /** From 0 to 1, or 0 while there is no query. */
  readonly score: number;
  /** The parts of the label that match. */
  readonly ranges: readonly MatchRange[];
}

type ListLook =
  | 'wrapAround'
  | 'mark'
  | 'unselectedMark'
  | 'activeMark'
  | 'activeMarkPosition'
  | 'hover'
  | 'scrollbar'
  | 'overflowMarks';

/** The props of `SearchPalette`. */
export interface SearchPaletteProps<Item = string | SearchItem>
  extends SearchProps<Item>,
    WidgetProps<RowPart | 'match' | 'divider'> {
  /** Shows while there is no query. @default 'Search…' */
  readonly placeholder?: string;
  /** Shows when nothing matches. @default 'No matches' */
  readonly empty?: ReactNode;
  /** More items are on their way, which the count shows. @default false */
  readonly loading?: boolean;
  /** Whether a line separates the input from the list. @default true */
  readonly divider?: boolean;
  /** Where descriptions go. @default 'inline' */
  readonly descriptionPlacement?: DescriptionPlacement;
  /** Whether descriptions above or below their labels wrap, or are cut short. @default false */
  readonly wrapDescriptions?: boolean;
  /** Whether each match shows its score. @default false */
  readonly showScores?: boolean;
  /** Renders what follows the mark. @default its prefix, label, description and hint */
  readonly renderItem?: (item: Item, state: SearchItemState) => ReactNode;
  /** The rows of each item. @default those of its label and description */
  readonly itemHeight?: number;
  /** Goes to the `TextInput`, whose `prefix` is the prompt and whose `suffix` is the count. @default none */
  readonly inputProps?: Omit<TextInputProps, 'value' | 'defaultValue' | 'onChange' | 'onSubmit'>;
  /** Goes to the `List`. @default none */
  readonly listProps?: Pick<ListProps, ListLook | Exclude<keyof WidgetProps, 'ref'>>;
}

/** Takes out the props of `useSearch`, which a `Box` must not get. */
function boxProps<Item, Rest>(props: SearchProps<Item> & Rest): Omit<Rest, keyof SearchProps<Item>> {
  const { items, describeItem, query, defaultQuery, onQueryChange, selectedIndex, defaultSelectedIndex, ...a } = props;
  const { onSelect, onHighlight, onActivate, onNoMatch, spaceGroups, typoLimit, syncLimit, ...b } = a;
  const { caseSensitive, ignoreAccents, getKey, ...rest } = b;
  return rest as Omit<Rest, keyof SearchProps<Item>>;
}

/** An input over a list, which it filters and ranks as the user types. */
export function SearchPalette<Item = string | SearchItem>(props: SearchPaletteProps<Item>): ReactNode {
  const { placeholder = 'Search…', empty = 'No matches', loading = false, divider = true, ...a } = props;
  const { descriptionPlacement: placement = 'inline', wrapDescriptions, showScores, renderItem, itemHeight, ...b } = a;
  const { inputProps, listProps = {}, autoFocus, 'aria-label': name = 'Search', ...c } = b;
  const { scrollTop, stickToEnd, onScroll, ...rest } = c;
  const { items, disabled, onActivate, onNoMatch } = props;
  const search = useSearch(props);
  const { rows, describe, selectedRow } = search;
  const isBusy = loading || !search.isDone;

  const { root, ref, part, isFocused } = useWidget('SearchPalette', boxProps(rest), {
    'aria-role': 'combobox',
    accessibleName: name,
    'aria-state': { busy: isBusy, disabled },
  });
  // While a row is selected, Enter is the list's.
  useKeymap(
    { 'searchPalette.submit': { keys: 'enter', description: 'submit', run: search.submit } },
    { within: ref, isActive: selectedRow < 0 && Boolean(onNoMatch || (onActivate && !search.isDone)) },
  );

  const list = useRef<DOMElement>(null);
  const ambiguousWidth = useAmbiguousWidth();
  const { clientWidth } = useBoxMetrics(list);
  const { mark = SELECTION_MARK, activeMark = '✓', activeMarkPosition } = listProps;
  const gutterOf = useGutterWidth();
  const isMarkLeft = activeMarkPosition === 'left';
  // The scrollbar and the margin before it take two columns.
  const room = clientWidth - gutterOf(mark) - (isMarkLeft ? gutterOf(activeMark) : 0) - 2;
  const layout = { placement, wrapAt: wrapDescriptions && room > 0 ? room : undefined };

  const describeRow = (row: number): ListItem => {
    if (row === SPACER) return { kind: 'spacer' };
    if (row < 0) return { kind: 'header', label: oneLine(describe(flipHeader(row)).group ?? '') };
    const entry = describe(row);
    return { label: entry.label, active: entry.active, disabled: entry.disabled };
  };
  // The matches of another query are other rows, so the view starts again at the best.
  const keyOfRow = (row: number, place: number): unknown => {
    if (row === SPACER) return `spacer ${describe(flipHeader(rows[place + 1])).group}`;
    if (row < 0) return `header ${describe(flipHeader(row)).group}`;
    const key = props.getKey ? search.keyOf(row) : (idOf(items[row]) ?? search.keyOf(row));
    return Object(key) === key ? key : `item ${search.query}\0${String(key)}`;
  };
  const renderRow = (index: number, state: ListItemState): ReactNode => {
    const entry = describe(index);
    const match = search.matchOf(index);
    const { score = 0, ranges = [] } = match ?? {};
    const label = highlight(oneLine(entry.label), ranges, part('match', MATCH));
    if (renderItem) return renderItem(items[index], { ...state, index, label, score, ranges });
    const shown = { entry, label, score: showScores ? match?.score : undefined, activeMark: !isMarkLeft && activeMark };
    return <SearchRow {...shown} {...layout} part={part} />;
  };

  // The marks stand beside the label, which is then an item's last row.
  const markLastRow = (row: number): BoxProps | undefined => {
    if (row < 0 || row === SPACER) return undefined;
    const spare = itemHeight === undefined ? 0 : itemHeight - rowHeight(describe(row), layout, ambiguousWidth);
    return { alignItems: 'flex-end', paddingBottom: Math.max(0, spare) };
  };

  const borderColor = isFocused ? 'border.focused' : 'border.unfocused';
  const paddingX = props.borderStyle ? 1 : 0;
  return (
    <Box
      {...root}
      defaultStyle={{ flexDirection: 'column', flexShrink: 1, borderColor, paddingX, ...root.defaultStyle }}
    >
      <TextInput
        prefix={<Text aria-hidden>/</Text>}
        suffix={`${isBusy ? '… ' : ''}${search.matchCount}/${items.length}`}
        {...{ placeholder, autoFocus, disabled }}
        aria-label={name}
        {...inputProps}
        onPaste={(event) => {
          // The input keeps a paste from bubbling.
          props.onPaste?.(event);
          inputProps?.onPaste?.(event);
        }}
        value={search.query}
        onChange={search.setQuery}
      />
      {divider && <Divider {...part('divider')} />}
      <List<number>
        flexGrow={1}
        {...{ scrollTop, stickToEnd, onScroll }}
        scrollsForWidget
        {...listProps}
        ref={list}
        keysWithin={ref}
        disabled={disabled}
        count={rows.length}
        getItem={(row) => rows[row]}
        getKey={keyOfRow}
        describeItem={describeRow}
        renderItem={renderRow}
        itemProps={placement === 'above' && !renderItem ? markLastRow : undefined}
        itemHeight={itemHeight ?? ((index) => rowHeight(describe(index), layout, ambiguousWidth))}
        empty={isBusy ? 'Searching…' : empty}
        selectedIndex={selectedRow}
        onSelect={(index) => {
          search.hold(index);
          props.onSelect?.(items[index], index);
        }}
        onItemClick={search.hold}
        onActivate={onActivate && selectedRow >= 0 ? search.submit : undefined}
      />
    </Box>
  );
}
