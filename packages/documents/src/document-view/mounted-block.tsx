import { Box, type DOMElement, type TextStyle } from '@tessera/react';
import { memo, type ReactNode, useMemo } from 'react';
import { SearchContext } from '../search/search-marks.js';
import type { DocumentBlock } from './formatter.js';

interface MountedBlockProps {
  readonly block: DocumentBlock;
  readonly index: number;
  /** Where it enters its element, to be measured. */
  readonly elements: Map<number, DOMElement>;
  readonly pattern: RegExp | undefined;
  readonly matchStyle: TextStyle;
}

function Block({ block, index, elements, pattern, matchStyle: style }: MountedBlockProps): ReactNode {
  const search = useMemo(() => pattern && { pattern, style }, [pattern, style]);
  const enter = (element: DOMElement | null): void =>
    void (element ? elements.set(index, element) : elements.delete(index));
  return (
    <Box ref={enter} flexDirection="column" flexShrink={0}>
      <SearchContext value={search}>{block.render()}</SearchContext>
    </Box>
  );
}

/** A block near the view. Scrolling does not render it again. */
export const MountedBlock = memo(Block);
