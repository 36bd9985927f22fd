import { type OutputLine, Text } from '@tessera/react';
import type { ReactNode } from 'react';
import { SearchMarks } from '../search/search-marks.js';

/** The styles of a line, from highlighting or from a program's colour codes. */
export type Spans = OutputLine['spans'];

/** Gives an empty line its row, and adds nothing to a copy. */
export const EMPTY_LINE: ReactNode = <Text selectable={false}> </Text>;

/** The children of a `Text` for the stretch of a line between two offsets. */
export function renderSpans(text: string, spans: Spans, from = 0, to = text.length): ReactNode[] {
  const nodes: ReactNode[] = [];
  const stretch = (start: number, end: number): ReactNode => (
    <SearchMarks key={start} text={text} from={start} to={end} />
  );
  let at = from;
  for (const span of spans) {
    const [start, end] = [Math.max(span.start, from), Math.min(span.end, to)];
    if (start >= end) continue;
    if (start > at) nodes.push(stretch(at, start));
    nodes.push(
      <Text key={start} {...span.style}>
        {stretch(start, end)}
      </Text>,
    );
    at = end;
  }
  if (at < to) nodes.push(stretch(at, to));
  return nodes;
}
