import type { TextBuffer, TextView } from '@tessera/components';
import { useInsertionEffect, useMemo, useReducer } from 'react';
import type { CodeSpan } from '../code/highlight-lines.js';
import { Highlighting } from '../code/highlighting.js';

/** Gives the colours of the lines in view, and renders again as they arrive. */
export function useBufferHighlight(
  buffer: TextBuffer,
  language: string | undefined,
  rows: TextView['rows'],
): (line: number) => readonly CodeSpan[] {
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  const highlight = useMemo(() => language && new Highlighting(buffer.lines, language), [buffer, language]);
  // The buffer can be edited while the editor is hidden, and then React leaves only this kind of effect alone.
  useInsertionEffect(
    () => (highlight ? buffer.subscribe((change) => change && highlight.follow(change)) : undefined),
    [buffer, highlight],
  );
  if (!highlight || rows.length === 0) return () => [];
  highlight.update(rows[0].line, rows[rows.length - 1].line + 1, redraw);
  return (line) => highlight.spansOf(line);
}
