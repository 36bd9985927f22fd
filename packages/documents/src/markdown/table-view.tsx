import { type BorderGlyphs, Box, type Style, Text, type TextWidth, useTextWidth } from '@tessera/react';
import { type ReactNode, use } from 'react';
import type { BlockOf } from './blocks.js';
import { CellContext } from './cell-context.js';
import { textOf } from './from-tokens.js';
import { renderInline, shownSpans } from './spans-view.js';
import { type Alignment, FLEX_ALIGNMENT, useView } from './view-context.js';

const LINES: BorderGlyphs = {
  topLeft: '┼',
  top: '─',
  topRight: '─',
  right: '│',
  bottomRight: '─',
  bottom: '─',
  bottomLeft: '┼',
  left: '│',
};
/** A longer word, such as an address, may be broken before other columns have to give way. */
const MAX_WORD_LENGTH = 20;

/**
 * A column starts at the width of its widest cell, and gives up room by how much wider that is than its longest word.
 * Each row is laid out alone and comes to the same widths, so nothing is measured on the screen first.
 */
function columnStyle(texts: readonly string[], index: number, isLast: boolean, widthOf: TextWidth): Style {
  const widest = (all: readonly string[]): number => all.reduce((most, text) => Math.max(most, widthOf(text)), 1);
  const natural = widest(texts);
  const word = Math.min(MAX_WORD_LENGTH, widest(texts.flatMap((text) => text.split(' '))));
  const [paddingLeft, paddingRight] = [index > 0 ? 1 : 0, isLast ? 0 : 1];
  const width = natural + paddingLeft * 2 + paddingRight;
  return {
    width,
    flexShrink: (1e6 * (natural - word) + word) / width,
    paddingLeft,
    paddingRight,
    borderStyle: LINES,
    borderColor: 'border.unfocused',
    borderLeft: index > 0,
    borderTop: false,
    borderRight: false,
    borderBottom: false,
    flexDirection: 'column',
  };
}

/** A table whose cells wrap when it is wider than its room. */
export function TableView({ block, align = 'left' }: { block: BlockOf<'table'>; align?: Alignment }): ReactNode {
  const view = useView();
  const { part } = view;
  const cellProps = use(CellContext);
  const widthOf = useTextWidth();
  const columns = block.align.map((_, index) => {
    const texts = block.rows.map((row) => textOf(shownSpans(row[index], view.showsAddresses)));
    return part('tableCell', columnStyle(texts, index, index === block.align.length - 1, widthOf));
  });
  const [header, ...body] = block.rows.map((row, y) => (
    <Box key={y} justifyContent={FLEX_ALIGNMENT[align]}>
      {row.map((spans, x) => (
        <Box key={x} {...columns[x]} {...cellProps?.(y, x)}>
          <Text literal textAlign={block.align[x]} {...(y === 0 && part('tableHeader', { bold: true }))}>
            {renderInline(spans, view)}
          </Text>
        </Box>
      ))}
    </Box>
  ));
  return (
    <Box aria-role="table" {...part('table', { flexDirection: 'column' })}>
      {header}
      <Box aria-hidden justifyContent={FLEX_ALIGNMENT[align]}>
        {columns.map((column, x) => (
          <Box key={x} {...column} borderTop />
        ))}
      </Box>
      {body}
    </Box>
  );
}
