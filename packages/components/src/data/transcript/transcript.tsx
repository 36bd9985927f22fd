import { mergeStyles, type Style, useScreen } from '@tessera/react';
import { type Key, type ReactNode, useLayoutEffect, useRef } from 'react';
import { ItemList, type ItemListHandle } from '../virtual-list/item-list.js';
import type { VirtualListProps } from '../virtual-list/virtual-list-props.js';
import { defaultText } from './find-text.js';
import { SearchBar } from './search-bar.js';
import { TranscriptContext } from './transcript-context.js';
import { type TranscriptItems, usePassingItems, useUnfinished } from './use-passing-items.js';
import { useTranscriptSearch } from './use-transcript-search.js';

type ListProps<Item> = Omit<VirtualListProps<Item>, 'count' | 'getItem' | 'stickToEnd' | 'shrinksParents'>;

/** The props of `Transcript`. Those about scrolling and keys are for the alternate screen. */
export interface TranscriptProps<Item> extends ListProps<Item> {
  /** All the items so far, oldest first. */
  readonly items: readonly Item[];
  /** Renders an item. A `Markdown` in it passes into the scrollback block by block. @default the item as text */
  readonly renderItem?: ListProps<Item>['renderItem'];
  /** Names an item, so that it is written once as others come and go before it. @default its index */
  readonly getKey?: (item: Item, index: number) => Key;
  /** Whether an item will not change again, so that it can pass into the scrollback. @default all are */
  readonly isFinished?: (item: Item, index: number) => boolean;
  /** The text of an item that a search looks in. @default its strings, but for `id`, `key`, `kind`, `type`, `role` and `status` */
  readonly getText?: (item: Item) => string;
  /** Whether Ctrl+F opens a search. @default true */
  readonly searchable?: boolean;
  /** The page keys and Ctrl+F only work while the focus is in this element. @default anywhere */
  readonly keysWithin?: ListProps<Item>['keysWithin'];
  /** Shows when there are no items. @default nothing */
  readonly empty?: ReactNode;
}

/** It takes the rows that the rest of the app leaves, and gives way long before a text field beside it does. */
const FILL: Style = { flexGrow: 1, flexShrink: 10_000 };

/**
 * A conversation or a log of work. Inline, its finished items pass into the terminal's scrollback. On the alternate
 * screen it is a list that follows its end, and can be scrolled, searched and selected.
 */
export function Transcript<Item>(props: TranscriptProps<Item>): ReactNode {
  const { isFinished, getText = defaultText, searchable = true, empty = null, ...rest } = props;
  const { items, getKey, keysWithin, disabled } = rest;
  if (!Array.isArray(items)) throw new TypeError('Transcript needs an array as its `items`.');
  const isInline = useScreen().screen === 'inline';
  const list = useRef<ItemListHandle>(null);
  const all: TranscriptItems = {
    count: items.length,
    keyOf: (index) => (getKey ? getKey(items[index], index) : index),
    isFinished: (index) => (isFinished ? isFinished(items[index], index) : true),
  };
  const unrolled = usePassingItems(list, all, isInline);
  const unfinished = useUnfinished(all);
  const search = useTranscriptSearch(
    list,
    { ...all, items, textOf: (index) => getText(items[index]) },
    { isActive: searchable && !isInline && !disabled, keysWithin },
  );
  useLayoutEffect(() => {
    if (isInline) list.current?.view.scrollTo({ index: Number.POSITIVE_INFINITY, offset: 0 });
  }, [isInline]);

  const defaultStyle = mergeStyles<Style>(!isInline && rest.height === undefined && FILL, rest.defaultStyle);
  return (
    <TranscriptContext value>
      <ItemList
        name="Transcript"
        props={{ ...rest, empty, defaultStyle, stickToEnd: true, shrinksParents: true }}
        unrolled={unrolled}
        kept={isInline ? undefined : unfinished}
        pagesAnywhere
        itemProps={search.itemProps}
        handleRef={list}
      >
        {search.query !== undefined && <SearchBar search={search} />}
      </ItemList>
    </TranscriptContext>
  );
}
