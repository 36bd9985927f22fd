import { Box, type DOMElement } from '@tessera/react';
import { memo, type ReactNode, useCallback } from 'react';
import { BlockView } from './block-view.js';
import type { Entry } from './growing-document.js';
import { MemoTree } from './memo-tree.js';
import type { ParsedSection } from './parse-section.js';
import type { EntryElements } from './use-markdown-scrollback.js';
import { useView } from './view-context.js';

interface SectionProps {
  readonly parsed: ParsedSection;
  readonly hasGap: boolean;
  /** Where to keep its element, and at which index. */
  readonly elements?: EntryElements;
  readonly at?: number;
}

/** The blocks of one section. */
export const SectionView = memo(({ parsed, hasGap, elements, at = 0 }: SectionProps): ReactNode => {
  const { gap } = useView();
  if (parsed.blocks.length === 0) return null;
  const keep =
    elements &&
    ((element: DOMElement | null): void => {
      elements[at] = element;
    });
  return (
    <Box ref={keep} flexDirection="column" gap={gap} marginTop={hasGap ? gap : 0}>
      {parsed.blocks.map((block, index) => (
        <BlockView key={index} block={block} />
      ))}
    </Box>
  );
});

/** The entries of a document. */
export function EntriesView({ entries, elements }: { entries: readonly Entry[]; elements?: EntryElements }): ReactNode {
  // The first that shows anything has no gap above it.
  const first = entries.findIndex(({ parsed }) => parsed.blocks.length > 0);
  const render = useCallback(
    ({ parsed, section }: Entry, at: number) => (
      <SectionView key={at} parsed={parsed} hasGap={at > first && !section.isAttached} elements={elements} at={at} />
    ),
    [first, elements],
  );
  return <MemoTree items={entries} from={0} to={entries.length} render={render} />;
}
