import { type TextPosition, type TextRange, useControlled } from '@tessera/components';
import { type DOMElement, outputLines, useKeymap } from '@tessera/react';
import { type RefObject, useLayoutEffect, useMemo, useState } from 'react';
import { describeMatches, findMatch, searchPattern } from '../search/search-lines.js';

/** The search of a `DocumentView`. */
export interface DocumentSearchProps {
  /** What to find, if you control it. A new one scrolls to its first match from the view on. */
  readonly query?: string;
  /** What to find at first, if you do not. @default '' */
  readonly defaultQuery?: string;
  /** The user has typed in the search bar, or has ended the search. */
  readonly onQueryChange?: (query: string) => void;
}

export interface DocumentSearch {
  readonly query: string;
  readonly setQuery: (query: string) => void;
  readonly isTyping: boolean;
  readonly stopTyping: () => void;
  readonly pattern: RegExp | undefined;
  readonly match: TextRange | undefined;
  readonly status: string;
}

interface Reader {
  readonly source: string;
  /** Whether the source shows as a terminal would show it. */
  readonly isOutput: boolean;
  readonly within: RefObject<DOMElement | null>;
  readonly topLine: number;
  readonly reveal: (place: TextPosition) => void;
}

function searchedLines(source: string, isOutput: boolean): string[] {
  if (!isOutput) return source.split('\n');
  const lines = [''];
  for (const { line, text } of outputLines(source)) {
    while (lines.length <= line) lines.push('');
    lines[line] += text;
  }
  return lines;
}

/** Searches the source, so that finding lays nothing out, and binds the keys for it. */
export function useDocumentSearch(
  props: DocumentSearchProps,
  { source, isOutput, within, topLine, reveal }: Reader,
): DocumentSearch {
  const [query, setQuery] = useControlled(props.query, props.defaultQuery ?? '', props.onQueryChange);
  /** While the user types: the line at which they began. */
  const [origin, setOrigin] = useState<number>();
  const [match, setMatch] = useState<TextRange>();
  const isSearching = query !== '';
  const lines = useMemo(() => (isSearching ? searchedLines(source, isOutput) : ['']), [source, isOutput, isSearching]);
  const pattern = useMemo(() => searchPattern(query, lines), [query, lines]);

  const go = (from: TextPosition, direction: 1 | -1): void => {
    const found = pattern && findMatch(lines, pattern, from, direction);
    setMatch(found);
    if (found) reveal(found.start);
  };
  const fromView = { line: origin ?? topLine, column: 0 };
  useLayoutEffect(() => go(fromView, 1), [query]);

  const isTyping = origin !== undefined;
  const stopTyping = (): void => {
    if (isTyping) within.current?.focus();
    setOrigin(undefined);
  };
  const start = (): void => {
    setQuery('');
    setOrigin(topLine);
  };
  const end = (): void => {
    setQuery('');
    stopTyping();
  };
  useKeymap(
    {
      'documentView.search': { keys: ['/', 'ctrl+f'], label: 'search', enabled: !isTyping, run: start },
      'documentView.nextMatch': {
        keys: ['n', 'f3'],
        label: isTyping ? undefined : 'next',
        enabled: isSearching,
        description: 'next match',
        run: () => go(match?.end ?? fromView, 1),
      },
      'documentView.previousMatch': {
        keys: ['shift+n', 'shift+f3'],
        enabled: isSearching,
        description: 'previous match',
        run: () => go(match?.start ?? fromView, -1),
      },
      'documentView.endSearch': { keys: 'escape', label: 'end search', enabled: isTyping || isSearching, run: end },
    },
    { within },
  );
  const status = useMemo(() => (pattern ? describeMatches(lines, pattern, match?.start) : ''), [lines, pattern, match]);
  return { query, setQuery, isTyping, stopTyping, pattern, match, status };
}
