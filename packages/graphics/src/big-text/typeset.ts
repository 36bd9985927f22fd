import type { Point, TextStyle } from '@tessera/react';
import type { Font } from './font.js';
import type { Span } from './spans.js';

/** A cell of big text. */
export interface BigCell {
  readonly char: string;
  /** That of its span. A cell that is only shadow has none. */
  readonly style?: TextStyle;
  /** Whether shadow fills what its character leaves of it. */
  readonly isOnShadow?: boolean;
}

type Mark = Required<Pick<BigCell, 'char' | 'style'>> | undefined;

/** By their bits: 1 is the top left quarter, 2 the top right, 4 and 8 those below. */
const QUADRANTS = ' ▘▝▀▖▌▞▛▗▚▐▜▄▙▟█';
const FULL = 15;

function writeLine(spans: Span[], font: Font): Mark[][] {
  const blocks = spans.map(({ text, style }) =>
    font.write(text).map((row) => row.map((char): Mark => (char === ' ' ? undefined : { char, style }))),
  );
  const height = Math.max(0, ...blocks.map((rows) => rows.length));
  return Array.from({ length: height }, (_, y) => blocks.flatMap((rows) => rows[y] ?? []));
}

function cellAt(marks: Mark[][], { across, down }: Font, x: number, y: number, shadow?: Point): BigCell | undefined {
  const [inks, shades] = [{ x: 0, y: 0 }, shadow].map((offset) =>
    [0, 1, 2, 3].map(
      (quarter) =>
        offset &&
        marks[y * down + (quarter >> 1) * (down - 1) - offset.y]?.[
          x * across + (quarter & 1) * (across - 1) - offset.x
        ],
    ),
  );
  const [ink, shade] = [inks, shades].map((quarters) =>
    quarters.reduce((bits, mark, at) => bits | (mark ? 1 << at : 0), 0),
  );
  const mark = inks.find(Boolean);
  if (down === 1) return mark ?? (shades[0] && { char: shades[0].char });
  if (mark) return { char: QUADRANTS[ink], style: mark.style, isOnShadow: ink !== FULL && (ink | shade) === FULL };
  return shade === 0 ? undefined : { char: QUADRANTS[shade] };
}

/** Lays text out in cells, without empty rows above and below it. `shadow` is an offset in the font's marks. */
export function typeset(lines: Span[][], font: Font, shadow?: Point): (BigCell | undefined)[][] {
  const { x: left = 0, y: top = 0 } = shadow ?? {};
  const written = lines.flatMap((spans) => writeLine(spans, font));
  // A shadow above or to the left needs room there.
  const marks: Mark[][] = [
    ...Array.from({ length: Math.max(0, -top) }, () => []),
    ...written.map((row) => [...Array<Mark>(Math.max(0, -left)), ...row]),
  ];
  const width = marks.reduce((most, row) => Math.max(most, row.length), 0) + Math.max(0, left);
  const rows = Array.from({ length: Math.ceil((marks.length + Math.max(0, top)) / font.down) }, (_, y) =>
    Array.from({ length: Math.ceil(width / font.across) }, (_, x) => cellAt(marks, font, x, y, shadow)),
  );
  const isUsed = (row: (BigCell | undefined)[]): boolean => row.some(Boolean);
  return rows.slice(Math.max(0, rows.findIndex(isUsed)), rows.findLastIndex(isUsed) + 1);
}
