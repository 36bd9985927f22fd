import { Static as RootStatic } from '@tessera/react';
import { createElement, type ReactElement, type ReactNode, use, useLayoutEffect, useState } from 'react';
import { SessionContext } from '../app/session.js';
import { ADAPTED_BOX } from '../core.js';
import type { Styles } from './box.js';

/** The props of `Static`. */
export type StaticProps<Item> = {
  /** All the items so far. Only those past the ones that have been written are rendered. */
  readonly items: readonly Item[];
  /** The style of the box around each batch of items. @default a column */
  readonly style?: Styles;
  /** Renders one item. Its root needs a `key`. */
  readonly children: (item: Item, index: number) => ReactNode;
};

/** Writes each item once, for good, above the rest of the app. */
export function Static<Item>(props: StaticProps<Item>): ReactElement {
  return createElement<StaticProps<Item>>(use(SessionContext) ? InkStatic : RootStatic, props);
}

/** Its box takes no room, but is laid out where it stands, so its width and its offset come from the box around it. */
function InkStatic<Item>({ items, style, children }: StaticProps<Item>): ReactNode {
  const [written, setWritten] = useState(0);
  useLayoutEffect(() => setWritten(items.length), [items.length]);
  const rendered = items.slice(written).map((item, index) => children(item, written + index));
  const display = rendered.length > 0 ? style?.display : 'none';
  const own = { position: 'absolute', flexDirection: 'column', flexShrink: 0, ...style, display };
  return createElement(ADAPTED_BOX, { ...own, isVetted: true, isFinished: true }, rendered);
}
