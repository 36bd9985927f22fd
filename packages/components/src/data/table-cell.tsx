import { Box, type BoxProps, Text, type TextStyle } from '@tessera/react';
import { contrast, useGradient } from '@tessera/theme';
import type { ReactNode } from 'react';
import type { PartProps } from '../models/use-widget.js';
import type { PlacedColumn } from './column-layout.js';
import { cellValue, type ReadRow, type TableHeat } from './table-column.js';

const HEAT_COLORS = ['success', 'warning', 'error'];
const JUSTIFY = { left: 'flex-start', center: 'center', right: 'flex-end' } as const;

function HeatBox({ heat, value, ...box }: BoxProps & { heat: TableHeat; value: unknown }): ReactNode {
  const { min = 0, max, colors = HEAT_COLORS, background } = heat;
  const gradient = useGradient(colors);
  const amount = typeof value === 'number' || typeof value === 'bigint' ? Number(value) : Number.NaN;
  if (Number.isNaN(amount)) return <Box {...box} />;
  const color = gradient.at((amount - min) / (max - min) || 0);
  if (!background) return <Box {...box} color={color} />;
  const ink = contrast(color, '#000000') >= contrast(color, '#ffffff') ? '#000000' : '#ffffff';
  return <Box {...box} color={ink} backgroundColor={color} />;
}

interface CellOptions {
  readonly isSelected: boolean;
  readonly part: PartProps;
  /** What stands before the text, which is the indent in the first column. */
  readonly lead: ReactNode;
}

/** One cell. It is not a component, as a screenful of those would cost more than all the rest of a key. */
export function tableCell<Row>(
  { column, at, width, align }: PlacedColumn<Row>,
  { row, index, texts }: ReadRow<Row>,
  { isSelected, part, lead }: CellOptions,
): ReactNode {
  const { heat, render } = column;
  const style: TextStyle | undefined = typeof column.style === 'function' ? column.style(row, index) : column.style;
  const box = { ...part, ...style, width, flexShrink: 0 };
  const own = render ? render(row, { index, width, isSelected }) : texts[at];
  const isText = typeof own === 'string' || typeof own === 'number';
  const text = { wrap: 'truncate', textAlign: align } as const;
  if (isText && !heat && !lead && !style?.backgroundColor) {
    return (
      <Text key={at} {...text} {...box}>
        {own}
      </Text>
    );
  }
  const inner = (
    <>
      {lead}
      {isText ? (
        <Text {...text} flexGrow={1}>
          {own}
        </Text>
      ) : (
        own
      )}
    </>
  );
  const frame = { ...box, overflow: 'hidden', justifyContent: JUSTIFY[align], children: inner } as const;
  if (!heat) return <Box key={at} {...frame} />;
  return <HeatBox key={at} heat={heat} value={cellValue(column, row, index)} {...frame} />;
}
