import { comparePositions, type TextPosition } from '@tessera/components';
import { type DOMElement, useKeymap } from '@tessera/react';
import { type RefObject, useMemo, useState } from 'react';
import { describeMatches, findMatch, MAX_QUERY_LENGTH, searchPattern } from '../search/search-lines.js';
import type { EditorBuffer } from './editor-buffer.js';
import { editLine } from './indentation.js';

/** Finding and replacing in an editor. The current match is the buffer's selection. */
export interface Find {
  /** Which bar is open. */
  readonly mode: 'find' | 'replace' | undefined;
  readonly openings: number;
  readonly query: string;
  readonly replacement: string;
  /** What to mark in the text, while the bar is open. */
  readonly pattern: RegExp | undefined;
  readonly status: string;
  readonly setQuery: (query: string) => void;
  readonly setReplacement: (replacement: string) => void;
  readonly step: (direction: 1 | -1) => void;
  readonly replace: () => void;
  readonly replaceAll: () => void;
}

interface FindOptions {
  readonly within: RefObject<DOMElement | null>;
  readonly readOnly: boolean;
  readonly isInBar: boolean;
}

/** Keeps an editor's search, and binds the keys that open and close it. */
export function useFind(buffer: EditorBuffer, { within, readOnly, isInBar }: FindOptions): Find {
  const [{ mode, openings }, setBar] = useState<Pick<Find, 'mode' | 'openings'>>({ mode: undefined, openings: 0 });
  const [query, setQuery] = useState('');
  const [replacement, setReplacement] = useState('');
  const { lines } = buffer;
  // Edits do not renew it: replacing the last match that has the capitals must not bring in all the others.
  const pattern = useMemo(() => searchPattern(query, lines), [query, lines, openings]);

  const go = (wanted: RegExp | undefined, from: TextPosition, direction: 1 | -1): void => {
    const match = wanted && findMatch(lines, wanted, from, direction);
    buffer.select(match?.start ?? from, match?.end);
  };
  const step = (direction: 1 | -1): void => go(pattern, buffer.selection[direction > 0 ? 'end' : 'start'], direction);
  const open = (wanted: Find['mode']) => (): void => {
    const { start, end } = buffer.selection;
    if (!isInBar && buffer.hasSelection && start.line === end.line) setQuery(buffer.read().slice(0, MAX_QUERY_LENGTH));
    setBar({ mode: wanted, openings: openings + 1 });
  };
  const close = (): void => {
    within.current?.focus();
    setBar({ mode: undefined, openings });
  };
  useKeymap(
    {
      'editor.endSearch': { keys: 'escape', label: 'close', enabled: mode !== undefined, run: close },
      'editor.search': { keys: 'ctrl+f', label: isInBar ? undefined : 'find', description: 'find', run: open('find') },
      'editor.replace': {
        keys: 'ctrl+r',
        label: mode ? undefined : 'replace',
        enabled: !readOnly,
        description: 'replace',
        run: open('replace'),
      },
      'editor.nextMatch': {
        keys: ['f3', 'ctrl+g'],
        enabled: query !== '',
        description: 'next match',
        run: () => step(1),
      },
      'editor.previousMatch': {
        keys: 'shift+f3',
        enabled: query !== '',
        description: 'previous match',
        run: () => step(-1),
      },
    },
    { within },
  );

  // Counting reads every line, so it rests while the user types in the text.
  const version = isInBar ? buffer.getVersion() : undefined;
  const status = useMemo(
    () => (pattern && version !== undefined ? describeMatches(lines, pattern, buffer.selection.start) : ''),
    [buffer, lines, pattern, version],
  );
  return {
    mode: readOnly && mode ? 'find' : mode,
    openings,
    query,
    replacement,
    pattern: mode && pattern,
    status,
    setReplacement,
    step,
    setQuery(typed): void {
      setQuery(typed);
      go(searchPattern(typed, lines), buffer.selection.start, 1);
    },
    replace(): void {
      const { start, end } = buffer.selection;
      const match = pattern && findMatch(lines, pattern, start, 1);
      if (match && !comparePositions(match.start, start) && !comparePositions(match.end, end))
        buffer.replace(match, replacement);
      step(1);
    },
    replaceAll(): void {
      const { caret } = buffer;
      buffer.transact(() => {
        for (let line = 0; pattern && line < lines.length; line++) {
          const replaced = lines[line].replace(pattern, () => replacement);
          if (replaced !== lines[line]) editLine(buffer, line, 0, lines[line].length, replaced);
        }
        buffer.select(caret);
      });
    },
  };
}
