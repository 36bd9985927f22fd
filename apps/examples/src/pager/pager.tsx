import { type ReactNode, useEffect, useState } from 'react';
import { Box, Text, useApp, useKeymap, useWindowSize } from 'tessera-tui';
import { KeyHelp, KeyHints, TextInput } from 'tessera-tui/components';
import { type Document, READ_AHEAD } from './document.js';
import { Line, type Mark } from './line.js';
import type { Match } from './search.js';
import { useSearch } from './use-search.js';
import { END, type Place, TOP, useWindow } from './use-window.js';

/** Pages through a document, and searches it. */
export function Pager({ document, name }: { document: Document; name: string }): ReactNode {
  const { exit } = useApp();
  const { columns, rows } = useWindowSize();
  const height = Math.max(1, rows - 1);
  const view = useWindow(document, columns, height);
  const [query, setQuery] = useState('');
  /** While the user types a query: where they began. */
  const [origin, setOrigin] = useState<{ top: Place; from: Match }>();
  const { search, current, status, wantsMore, seek, stop } = useSearch(document, query, view.reveal);
  useEffect(() => document.want(view.isFollowing || wantsMore ? END.start : view.end + READ_AHEAD));

  const scroll = (to: number | Place) => (): void => {
    stop();
    if (typeof to === 'number') view.scrollBy(to);
    else view.scrollTo(to);
  };
  const step = (direction: 1 | -1) => (): void => {
    const isShown = current !== undefined && view.shows(current);
    seek(isShown ? { ...current, column: current.column + Math.max(0, direction) } : view.firstShown(), direction);
  };
  const startSearch = (): void => {
    setQuery('');
    setOrigin({ top: view.isFollowing ? END : view.top, from: view.firstShown() });
  };
  const type = (text: string): void => {
    setQuery(text);
    if (!origin) return;
    view.scrollTo(origin.top);
    seek(origin.from, 1);
  };
  const endSearch = (): void => {
    type('');
    setOrigin(undefined);
  };

  const isTyping = origin !== undefined;
  const isSearching = query !== '';
  useKeymap(
    {
      'pager.nextMatch': { keys: 'n', label: 'match', description: 'next match', enabled: isSearching, run: step(1) },
      'pager.previousMatch': {
        keys: 'N',
        label: 'match',
        description: 'previous match',
        enabled: isSearching,
        run: step(-1),
      },
      'pager.search': { keys: '/', label: 'search', run: startSearch },
      'pager.quit': { keys: isSearching ? 'q' : ['q', 'escape'], label: 'quit', run: () => exit() },
      'pager.down': { keys: ['down', 'j', 'enter'], description: 'a row down', run: scroll(1) },
      'pager.up': { keys: ['up', 'k'], description: 'a row up', run: scroll(-1) },
      'pager.pageDown': { keys: ['space', 'pagedown', 'f'], description: 'a page down', run: scroll(height) },
      'pager.pageUp': { keys: ['b', 'pageup'], description: 'a page up', run: scroll(-height) },
      'pager.start': { keys: ['g', 'home'], description: 'go to the start', run: scroll(TOP) },
      'pager.end': { keys: ['G', 'end'], description: 'go to the end, and follow it', run: scroll(END) },
    },
    { isActive: !isTyping },
  );
  useKeymap({
    'pager.endSearch': {
      keys: 'escape',
      label: isTyping ? 'cancel' : undefined,
      description: 'end the search',
      enabled: isTyping || isSearching,
      run: endSearch,
    },
  });

  const marksIn = (start: number): Mark[] =>
    (search?.marksIn(start) ?? []).map((mark) => ({
      start: mark.from,
      end: mark.from + query.length,
      isCurrent: mark.start === current?.start && mark.column === current.column,
    }));
  const atEnd = document.isComplete ? 'end' : view.isFollowing ? 'following…' : 'waiting…';
  const part = `${Math.floor((100 * view.end) / document.size)}%${document.isComplete ? '' : ' so far'}`;
  const warning = document.problem ?? (document.isEncodingGuessed && 'encoding guessed');
  return (
    <>
      <Box
        height={height}
        flexDirection="column"
        overflow="hidden"
        contentOffsetY={view.top.row}
        onWheel={(event) => scroll(3 * event.deltaY)()}
      >
        {view.starts.map((start) => (
          <Line key={start} source={document.text(start)} marks={marksIn(start)} />
        ))}
      </Box>
      <Box height={1} gap={2} paddingX={1} backgroundColor="bg.highlight" selectable={false} overflow="hidden">
        {isTyping ? (
          <TextInput
            autoFocus
            aria-label="Search"
            prefix="/"
            flexGrow={2}
            flexBasis={0}
            value={query}
            onChange={type}
            onSubmit={() => setOrigin(undefined)}
          />
        ) : (
          <Text bold literal wrap="truncate-start" maxWidth="35%" color={isSearching ? 'accent.primary' : undefined}>
            {isSearching ? `/${query}` : name}
          </Text>
        )}
        {isSearching && (
          <Text aria-role="status" flexShrink={0} color={status === 'no matches' ? 'error' : undefined}>
            {status}
          </Text>
        )}
        <Text flexShrink={0} color="text.muted">
          {view.isAtEnd ? atEnd : part}
        </Text>
        {warning && (
          <Text flexShrink={0} color="warning">
            {warning}
          </Text>
        )}
        <KeyHints flexGrow={1} flexBasis={0} align="right" />
      </Box>
      <KeyHelp />
    </>
  );
}
