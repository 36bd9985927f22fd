import { Box } from '@tessera/react';
import { memo, type ReactNode, useCallback } from 'react';
import { BlockView } from './block-view.js';
import type { Entry } from './growing-document.js';
import { MemoTree } from './memo-tree.js';
import type { ParsedSection } from './parse-section.js';
import { useView } from './view-context.js';

/** The blocks of one section. */
export const SectionView = memo(({ parsed, hasGap }: { parsed: ParsedSection; hasGap: boolean }): ReactNode => {
  const { gap } = useView();
  if (parsed.blocks.length === 0) return null;
  return (
    <Box flexDirection="column" gap={gap} marginTop={hasGap ? gap : 0}>
      {parsed.blocks.map((block, index) => (
        <BlockView key={index} block={block} />
      ))}
    </Box>
  );
});

interface RangeProps {
  readonly entries: readonly Entry[];
  readonly from: number;
  readonly to: number;
  /** The index of the first entry that shows anything, which has no gap above it. */
  readonly first: number;
}

/** Some of the entries of a document. */
export function EntriesView({ entries, from, to, first }: RangeProps): ReactNode {
  const render = useCallback(
    ({ parsed, section }: Entry, at: number) => (
      <SectionView key={at} parsed={parsed} hasGap={at > first && !section.isAttached} />
    ),
    [first],
  );
  return <MemoTree items={entries} from={from} to={to} render={render} />;
}
