import { type DOMElement, useScrollbackDelay } from '@tessera/react';
import { useEffect, useMemo, useReducer } from 'react';
import type { CodeSpan } from './highlight-lines.js';
import { Highlighting, PLAIN } from './highlighting.js';

/**
 * Highlights the first `count` lines, and renders again as colours arrive. After a change it resumes from the first
 * line that differs. The result gives the spans of a line, and is a new function whenever they may have changed.
 * Until a line has its colours, the element that shows it is kept out of the scrollback.
 */
export function useHighlight(
  elementOf: (line: number) => DOMElement | null,
  lines: readonly string[],
  language: string | undefined,
  count = lines.length,
): (index: number) => readonly CodeSpan[] {
  const [answers, onAnswer] = useReducer((sum: number) => sum + 1, 0);
  const highlighting = useMemo(() => (language ? new Highlighting([], language) : undefined), [language]);
  const spansOf = useMemo(() => {
    highlighting?.replace(lines);
    highlighting?.update(0, count);
    return (index: number) => highlighting?.spansOf(index) ?? PLAIN;
  }, [highlighting, lines, count, answers]);
  useEffect(() => highlighting?.update(0, count, onAnswer), [spansOf]);
  const pending = highlighting?.firstPending(count);
  const waiting = {
    get current(): DOMElement | null {
      return elementOf(pending ?? 0);
    },
  };
  useScrollbackDelay(waiting, pending !== undefined);
  return spansOf;
}
