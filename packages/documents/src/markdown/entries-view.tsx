import { Box, LayoutBoundary } from '@tessera/react';
import { memo, type ReactNode } from 'react';
import { BlockView } from './block-view.js';
import type { Entry } from './growing-document.js';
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
  /** How many entries each of its children holds. */
  readonly step?: number;
}

const FAN_OUT = 16;

function Range({ entries, from, to, first, step = FAN_OUT ** 2 }: RangeProps): ReactNode {
  const children: ReactNode[] = [];
  for (let at = from - (from % step); at < to; at += step) {
    const range = { from: Math.max(at, from), to: Math.min(at + step, to), step: step / FAN_OUT };
    children.push(
      step > 1 ? (
        <EntriesView key={at} entries={entries} first={first} {...range} />
      ) : (
        <SectionView key={at} parsed={entries[at].parsed} hasGap={at > first && !entries[at].section.isAttached} />
      ),
    );
  }
  return <LayoutBoundary>{children}</LayoutBoundary>;
}

function isSame(a: RangeProps, b: RangeProps): boolean {
  if (a.from !== b.from || a.to !== b.to || a.first !== b.first) return false;
  for (let at = a.from; at < a.to; at++) if (a.entries[at] !== b.entries[at]) return false;
  return true;
}

/** Some entries, as a shallow tree, so that React and the layout pass over hundreds of finished ones in one step. */
export const EntriesView = memo(Range, isSame);
