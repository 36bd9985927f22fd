import type { DOMElement } from '@tessera/react';
import type { Key, ReactNode, Ref, RefObject } from 'react';
import type { CollectionProps } from '../../collections/collection.js';
import type { RowViewportProps } from '../../viewport/row-viewport.js';
import type { ViewRange } from '../../viewport/view-range.js';
import type { WidgetProps } from '../../widget/use-widget.js';

/** Scrolls a `VirtualList` from code. */
export interface VirtualListControls {
  /** Puts an item at the top, or as near to it as the content allows. */
  readonly scrollToIndex: (index: number) => void;
  /** Shows the end, and with `stickToEnd` follows it again. */
  readonly scrollToEnd: () => void;
  /** Scrolls down by terminal rows, or up if they are negative. */
  readonly scrollBy: (rows: number) => void;
}

/** The props of `VirtualList`. */
export interface VirtualListProps<Item> extends CollectionProps<Item>, WidgetProps<'item' | 'empty'> {
  /** Renders an item, at least one row tall. It is unmounted while out of view. @default the item as text */
  readonly renderItem?: (item: Item, state: { readonly index: number }) => ReactNode;
  /** Names an item, so that the view stays on it as others come and go before it. @default its index */
  readonly getKey?: (item: Item, index: number) => Key;
  /** Starts at the end and follows it, until the user scrolls away and again once they are back. @default false */
  readonly stickToEnd?: boolean;
  /** The rows assumed for an item until it is measured. Nearer the truth, fewer are rendered in vain. @default 1 */
  readonly estimatedHeight?: number;
  /** Blank rows between items. @default 0 */
  readonly gap?: number;
  /** Whether a scrollbar shows while not all the items fit, or its props. @default true */
  readonly scrollbar?: RowViewportProps['scrollbar'];
  /** An element that keeps the focus, such as a chat's input. The page keys then also work there. @default none */
  readonly keysWithin?: RefObject<DOMElement | null>;
  /** Receives the functions that scroll it. */
  readonly controlsRef?: Ref<VirtualListControls>;
  /** Other items have come into view, or it has left or reached the end. It is also called for the first view. */
  readonly onViewChange?: (view: ViewRange & { readonly isAtEnd: boolean }) => void;
  /** Shows when there are no items. @default 'No items' */
  readonly empty?: ReactNode;
}
