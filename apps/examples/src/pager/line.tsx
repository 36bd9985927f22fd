import type { ReactNode } from 'react';
import { outputLines, Text, type TextStyle } from 'tessera-tui';

/** Both are inverted, so that they show on any colour of the input, and with none. */
const MATCH: TextStyle = { color: 'warning', backgroundColor: 'default', inverse: true, dimColor: false };
const CURRENT: TextStyle = { ...MATCH, color: 'accent.primary', bold: true, underline: true };

export interface Mark {
  readonly start: number;
  readonly end: number;
  readonly isCurrent: boolean;
}

/** A line with colour codes, and over them the marks of a search. Their offsets leave the codes out. */
export function Line({ source, marks }: { source: string; marks: readonly Mark[] }): ReactNode {
  const [line] = marks.length > 0 ? outputLines(source) : [];
  const covering = <Range extends { start: number; end: number }>(ranges: readonly Range[], at: number) =>
    ranges.find(({ start, end }) => start <= at && at < end);
  const edges = [0, ...[...marks, ...(line?.spans ?? [])].flatMap(({ start, end }) => [Math.max(0, start), end])];
  const cuts = [...new Set(edges)].sort((one, other) => one - other);
  return (
    <Text wrap="hard" minHeight={1}>
      {line
        ? cuts.map((at, index) => {
            const mark = covering(marks, at);
            return (
              <Text key={at} {...covering(line.spans, at)?.style} {...(mark && (mark.isCurrent ? CURRENT : MATCH))}>
                {line.text.slice(at, cuts[index + 1])}
              </Text>
            );
          })
        : source}
    </Text>
  );
}
