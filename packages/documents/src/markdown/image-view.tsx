import { Text } from '@tessera/react';
import type { ReactNode } from 'react';
import type { BlockOf } from './blocks.js';
import { MARK_STYLES } from './spans-view.js';
import { type Alignment, useView } from './view-context.js';

/** An image that stands alone in its paragraph. */
export function ImageView({ block, align }: { block: BlockOf<'image'>; align?: Alignment }): ReactNode {
  const { part } = useView();
  return (
    <Text literal aria-role="img" textAlign={align} {...part('altText', MARK_STYLES.altText)}>
      {`▣ ${block.alt || 'image'}`}
    </Text>
  );
}
