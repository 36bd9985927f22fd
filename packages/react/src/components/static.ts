import type { BoxStyle } from '@tessera/engine';
import { createElement, type ReactNode, useLayoutEffect, useState } from 'react';
import { StaticContext } from '../hooks/static-context.js';
import { STATIC } from '../host/element-types.js';
import { Box } from './box.js';

/** The props of `Static`. */
export interface StaticProps<Item> {
  /** All the items so far. Only those past the ones that have been written are rendered. */
  readonly items: readonly Item[];
  /** The style of the box around each batch of items. @default a column */
  readonly style?: BoxStyle;
  /** Renders one item. Its root needs a `key`. */
  readonly children: (item: Item, index: number) => ReactNode;
}

/** Writes each item once, for good, above the rest of the app. Nothing of it is kept afterwards. */
export function Static<Item>({ items, style, children }: StaticProps<Item>): ReactNode {
  const [written, setWritten] = useState(0);
  useLayoutEffect(() => setWritten(items.length), [items.length]);
  if (items.length <= written) return null;
  const rendered = items.slice(written).map((item, index) => children(item, written + index));
  const batch = createElement(Box, { flexDirection: 'column', alignSelf: 'flex-start', ...style }, rendered);
  return createElement(STATIC, { key: written }, createElement(StaticContext, { value: true }, batch));
}
