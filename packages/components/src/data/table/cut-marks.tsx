// Half a word is seen to be half, but half a number is another number. These mark where one is cut by a box that clips.
import { Box, type BoxProps, type DOMElement, Text, type TextWidth, useScroll } from '@tessera/react';
import { type ReactNode, useRef } from 'react';
import type { PlacedColumn } from './column-layout.js';
import type { MeasuredRow } from './table-column.js';
import type { ColumnScroll } from './use-column-scroll.js';

export const hasDigit = (text: string): boolean => /\p{Nd}/u.test(text);

export const cutMark = (place: BoxProps, key?: string): ReactNode => (
  <Box key={key} position="absolute" {...place} selectable={false} aria-hidden>
    <Text>…</Text>
  </Box>
);

/** The cells from which and up to which a line of a cell's text reaches. What a column draws itself may fill it. */
function extentOf<Row>(
  { column, x, width, align }: PlacedColumn<Row>,
  indent: number,
  length: number,
): [number, number] {
  const spare = column.render ? 0 : Math.max(0, width - indent - length);
  const start = x + indent + { left: 0, center: spare >> 1, right: spare }[align];
  return [start, start + width - indent - spare];
}

/** The marks for the texts with digits that cross an edge of a table that scrolls sideways. */
export function edgeMarks<Row>(
  { shown, left, maxLeft, total }: ColumnScroll<Row>,
  { texts, indent, height, lines }: Pick<MeasuredRow<Row>, 'texts' | 'indent' | 'height' | 'lines'>,
  widthOf: TextWidth,
): ReactNode {
  if (maxLeft === 0) return undefined;
  const right = left + total - maxLeft;
  return shown.flatMap((placed) => {
    if (placed.x >= left && placed.x + placed.width <= right) return [];
    const own = texts[placed.at];
    // Where the lines of a wrapped text end is not known here, so each is taken to fill the column.
    const isWrapped = placed.column.wrap && widthOf(own) > placed.width;
    const shownLines = isWrapped
      ? Array<string>(Math.min(height, lines?.[placed.at] ?? 1)).fill(own)
      : own.split('\n', height);
    return shownLines.flatMap((text, top) => {
      if (!hasDigit(text)) return [];
      const [start, end] = extentOf(placed, placed.at === 0 ? indent : 0, widthOf(text));
      const cuts = [start < left && end > left && left, start < right && end > right && right - 1];
      return cuts.map((x, side) => x !== false && cutMark({ left: x, top }, `${side} ${top}`));
    });
  });
}

/** A cell that a column draws itself, with a mark if that does not fit. */
export function MeasuredCell({ children, ...box }: BoxProps): ReactNode {
  const ref = useRef<DOMElement>(null);
  const { maxTop, maxLeft } = useScroll(ref, { keys: false });
  return (
    <Box {...box} ref={ref}>
      {children}
      {(maxTop > 0 || maxLeft > 0) && cutMark({ right: 0, bottom: 0 })}
    </Box>
  );
}
