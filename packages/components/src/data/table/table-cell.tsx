import { Box, type BoxProps, type MouseHandlers, Text, type TextStyle, type TextWidth } from '@tessera/react';
import { contrast, useGradient } from '@tessera/theme';
import type { ComponentType, ReactNode } from 'react';
import { JUSTIFY } from '../../sizing/justify.js';
import type { PartProps } from '../../widget/use-widget.js';
import type { PlacedColumn } from './column-layout.js';
import { cutMark, hasDigit, MeasuredCell } from './cut-marks.js';
import { cellValue, type MeasuredRow, type TableHeat } from './table-column.js';

const HEAT_COLORS = ['success', 'warning', 'error'];

interface HeatBoxProps extends Omit<BoxProps, 'children'> {
  readonly Cell: ComponentType<BoxProps>;
  readonly heat: TableHeat;
  readonly value: unknown;
  readonly children: (ink?: TextStyle) => ReactNode;
}

/** What the terminal's own colours look like is not known, but its background is legible on them. */
function textStyleOn(color: string): TextStyle {
  if (!color.startsWith('#')) return { color, backgroundColor: 'default', inverse: true };
  return { color: contrast(color, '#000000') >= contrast(color, '#ffffff') ? '#000000' : '#ffffff' };
}

function HeatBox({ Cell, heat, value, children, ...box }: HeatBoxProps): ReactNode {
  const { min = 0, max, gradient: colors = HEAT_COLORS, background } = heat;
  const gradient = useGradient(colors);
  const amount = typeof value === 'number' || typeof value === 'bigint' ? Number(value) : Number.NaN;
  if (Number.isNaN(amount)) return <Cell {...box}>{children()}</Cell>;
  const color = gradient.at((amount - min) / (max - min) || 0);
  return (
    <Cell {...box} {...(background ? { backgroundColor: color } : { color })}>
      {children(background ? textStyleOn(color) : undefined)}
    </Cell>
  );
}

interface CellOptions {
  readonly isSelected: boolean;
  readonly part: PartProps & MouseHandlers;
  /** Marks the matches of the filter in a text. */
  readonly showMatches: (text: string) => ReactNode;
  /** The most lines that can show. */
  readonly maxLines: number;
  readonly widthOf: TextWidth;
  /** What stands before the text, which is the indent in the first column. */
  readonly lead: ReactNode;
}

/** One cell, which is a single `Text` where that will do. */
export function tableCell<Row>(
  { column, at, width, align }: PlacedColumn<Row>,
  { row, index, texts, indent, lines }: MeasuredRow<Row>,
  { isSelected, part, widthOf, lead, showMatches, maxLines }: CellOptions,
): ReactNode {
  const { heat, render } = column;
  const style: TextStyle | undefined = typeof column.style === 'function' ? column.style(row, index) : column.style;
  const own = render ? render(row, { index, width, isSelected }) : texts[at];
  const isText = typeof own === 'string' || typeof own === 'number';
  const content = typeof own === 'string' ? showMatches(own) : own;
  const wrap = column.wrap ? 'wrap' : 'truncate';
  const hasMore = column.wrap && (lines?.[at] ?? 1) > maxLines;
  if (isText && !hasMore && !heat && !lead && !style?.backgroundColor) {
    return (
      <Text
        key={at}
        accessibleRole="cell"
        wrap={wrap}
        textAlign={align}
        width={width}
        flexShrink={0}
        {...part}
        {...style}
      >
        {content}
      </Text>
    );
  }
  const inner = (ink?: TextStyle): ReactNode => (
    <>
      {lead}
      {isText ? (
        <Text wrap={wrap} textAlign={align} flexGrow={1} {...ink}>
          {content}
        </Text>
      ) : (
        own
      )}
      {hasMore && cutMark({ right: 0, top: maxLines - 1 })}
    </>
  );
  const box = {
    accessibleRole: 'cell',
    width,
    flexShrink: 0,
    overflow: 'hidden',
    justifyContent: JUSTIFY[align],
    ...part,
    ...style,
  } as const;
  // Measuring costs a render, so it is only for a cell whose text would not fit.
  const mayBeCut = !isText && hasDigit(texts[at]) && widthOf(texts[at]) + (at === 0 ? indent : 0) > width;
  const Cell = mayBeCut ? MeasuredCell : Box;
  if (!heat)
    return (
      <Cell key={at} {...box}>
        {inner()}
      </Cell>
    );
  return (
    <HeatBox key={at} Cell={Cell} heat={heat} value={cellValue(column, row, index)} {...box}>
      {inner}
    </HeatBox>
  );
}
