import { type Style, Text, type TextProps } from '@tessera/react';
import type { ReactNode } from 'react';
import type { MatchRange } from './match-ranges.js';

/** The default look of the part `match`. */
export const MATCH: Style = { color: 'warning', underline: true };

/** The content of a `Text`, with `style` on the ranges. They may be in any order, and overlap. */
export function highlight(text: string, ranges: readonly MatchRange[] | undefined, style: TextProps): ReactNode {
  if (!ranges?.length) return text;
  const pieces: ReactNode[] = [];
  let done = 0;
  for (const [from, end] of ranges.toSorted(([a], [b]) => a - b)) {
    const start = Math.max(from, done);
    if (!(end > start)) continue;
    pieces.push(
      text.slice(done, start),
      <Text key={start} {...style}>
        {text.slice(start, end)}
      </Text>,
    );
    done = end;
  }
  return [...pieces, text.slice(done)];
}
