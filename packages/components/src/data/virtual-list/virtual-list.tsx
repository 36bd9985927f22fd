import type { ReactNode } from 'react';
import { ItemList } from './item-list.js';
import type { VirtualListProps } from './virtual-list-props.js';

/** Any number of components of any height, such as a chat's messages. It only mounts those in view. */
export function VirtualList<Item>(props: VirtualListProps<Item>): ReactNode {
  return <ItemList name="VirtualList" props={props} />;
}
