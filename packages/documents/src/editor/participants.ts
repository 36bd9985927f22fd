import { comparePositions, spansOfRange, type TextSpan, type TextView } from '@tessera/components';
import { type ColorValue, stripControls } from '@tessera/react';
import type { Participant } from './editor-buffer.js';

/** A participant whose colour is settled. */
type Colored = Participant & { readonly color: ColorValue };

const COLORS = ['accent.tertiary', 'success', 'warning', 'accent.secondary', 'error'];

export const withColors = (participants: ReadonlyMap<string, Participant>): Colored[] =>
  [...participants.values()].map((each, index) => ({ ...each, color: each.color ?? COLORS[index % COLORS.length] }));

/** A participant's selection and caret, as far as they are in a line. */
export function spansOfParticipant({ caret, anchor = caret, color }: Colored, line: number): TextSpan[] {
  const [start, end] = [anchor, caret].sort(comparePositions);
  const spans = spansOfRange({ start, end }, line, { color, underline: true });
  if (caret.line === line) spans.push({ start: caret.column, end: caret.column + 1, style: { color, inverse: true } });
  return spans;
}

/** The names of the participants whose carets are in a row. */
export function namesIn(
  participants: Colored[],
  rows: TextView['rows'],
  y: number,
): { name: string; color: ColorValue }[] {
  const { line, start, end } = rows[y];
  const endsLine = rows[y + 1]?.line !== line;
  return participants
    .filter(
      ({ name, caret }) =>
        name && caret.line === line && caret.column >= start && caret.column < end + Number(endsLine),
    )
    .map(({ name = '', color }) => ({ name: stripControls(name).replace(/\s/g, ' '), color }));
}
