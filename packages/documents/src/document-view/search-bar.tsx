import { type PartProps, TextInput } from '@tessera/components';
import { Box, Text } from '@tessera/react';
import type { ReactNode } from 'react';
import type { DocumentSearch } from './use-document-search.js';

/** The row under a document that shows what is searched for, and in which that is typed. */
export function SearchBar({ search, ...part }: PartProps & { search: DocumentSearch }): ReactNode {
  const { query, status, isTyping, setQuery, stopTyping } = search;
  return (
    <Box {...part} selectable={false} gap={1}>
      <Text color="text.muted">/</Text>
      {isTyping ? (
        <TextInput autoFocus aria-label="Search" flexGrow={1} value={query} onChange={setQuery} onSubmit={stopTyping} />
      ) : (
        <Text literal wrap="truncate" flexGrow={1}>
          {query}
        </Text>
      )}
      <Text aria-role="status" color="text.muted" flexShrink={0}>
        {status}
      </Text>
    </Box>
  );
}
