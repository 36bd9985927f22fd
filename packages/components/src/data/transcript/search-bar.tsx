import { Box, type DOMElement, FocusScope, Text, useKeymap } from '@tessera/react';
import { type ReactNode, useRef } from 'react';
import { TextInput } from '../../inputs/text-input/text-input.js';
import type { TranscriptSearch } from './use-transcript-search.js';

/** The row under the items in which a search is typed. The focus goes back to where it was when it closes. */
export function SearchBar({ search: { query, status, setQuery, step } }: { search: TranscriptSearch }): ReactNode {
  const ref = useRef<DOMElement>(null);
  useKeymap(
    {
      'transcript.olderMatch': { keys: ['enter', 'up', 'ctrl+f', 'f3'], label: 'older', run: () => step(-1) },
      'transcript.newerMatch': { keys: ['down', 'shift+enter', 'shift+f3'], label: 'newer', run: () => step(1) },
      'transcript.endSearch': { keys: 'escape', label: 'end search', run: () => setQuery(undefined) },
    },
    { within: ref, beforeInput: true },
  );
  return (
    <FocusScope trap={false}>
      <Box ref={ref} selectable={false} flexShrink={0} gap={1}>
        <Text color="text.muted">/</Text>
        <TextInput aria-label="Search" flexGrow={1} value={query} onChange={setQuery} />
        <Text aria-role="status" color="text.muted" flexShrink={0}>
          {status}
        </Text>
      </Box>
    </FocusScope>
  );
}
