import {
  type BorderGlyphs,
  Box,
  type DOMElement,
  measureText,
  type Style,
  Text,
  useAmbiguousWidth,
  useIsScreenReaderEnabled,
} from '@tessera/react';
import { memo, type ReactNode, use, useCallback, useMemo, useState } from 'react';
import type { BlockOf } from '../blocks.js';
import { CellContext } from '../cell-context.js';
import { FAN_OUT, MemoTree } from '../memo-tree.js';
import { textOf } from '../spans.js';
import { renderInline, shownSpans } from '../spans-view.js';
import { type Alignment, FLEX_ALIGNMENT, useView, type View } from '../view-context.js';
import { sum } from './column-widths.js';
import { FIRST_ROWS, LazyRows, LazyRowsContext } from './lazy-rows.js';
import { type Column, cellPadding, type Row, useTableLayout } from './use-table-layout.js';

/** For each named border: the line across, the upright one, and where they cross. */
const LINES: Record<string, string> = {
  single: '─│┼',
  round: '─│┼',
  double: '═║╬',
  bold: '━┃╋',
  singleDouble: '─║╫',
  doubleSingle: '═│╪',
  classic: '-|+',
  dashed: '╌╎┼',
};

/** The line between two records. */
const RECORD: Style = {
  borderStyle: 'single',
  borderColor: 'border.unfocused',
  borderLeft: false,
  borderRight: false,
  borderBottom: false,
};

function ruleGlyphs(style: Style['borderStyle']): Style['borderStyle'] {
  if (typeof style !== 'string' || !Object.hasOwn(LINES, style)) return style;
  const [top, left, topLeft] = LINES[style];
  const glyphs: BorderGlyphs = {
    top,
    left,
    topLeft,
    topRight: top,
    right: left,
    bottom: top,
    bottomLeft: topLeft,
    bottomRight: top,
  };
  return glyphs;
}

/** What all the rows of a table share. */
interface Look {
  readonly view: View;
  readonly align: BlockOf<'table'>['align'];
  /** The props of each column's cells, unless the rows are records. */
  readonly cells: readonly Style[] | undefined;
  /** The header, which names the fields of a record. */
  readonly names: Row | undefined;
}

/** Each row is laid out alone and comes to the same widths. With less room than was reckoned it shrinks, and at last wraps. */
function cellProps({ part }: View, columns: readonly Column[], x: number): Style {
  const { width, least, frame } = columns[x];
  const sides = { borderLeft: x > 0, borderTop: false, borderRight: false, borderBottom: false };
  const props = part('tableCell', {
    ...sides,
    ...cellPadding(part('tableCell'), x, columns.length),
    borderStyle: ruleGlyphs('single'),
    borderColor: 'border.unfocused',
    flexDirection: 'column',
    flexBasis: least + frame,
    flexGrow: width - least,
  });
  return props.borderStyle ? { ...props, borderStyle: ruleGlyphs(props.borderStyle) } : props;
}

interface RowProps {
  readonly row: Row;
  readonly y: number;
  readonly look: Look;
}

const RowView = memo(({ row, y, look: { view, align, cells, names } }: RowProps): ReactNode => {
  const extra = use(CellContext);
  const { wrap } = view.part('tableCell');
  const header = view.part('tableHeader', { bold: true });
  if (cells) {
    return (
      <Box flexWrap="wrap">
        {row.map((spans, x) => (
          <Box key={x} {...cells[x]} {...extra?.(y, x)}>
            <Text literal textAlign={align[x]} {...(wrap && { wrap })} {...(y === 0 && header)}>
              {renderInline(spans, view)}
            </Text>
          </Box>
        ))}
      </Box>
    );
  }
  return (
    <Box flexDirection="column" {...(y > 1 && view.part('tableRecord', RECORD))}>
      {row.map((spans, x) => {
        const name = y > 0 ? (names?.[x] ?? []) : [];
        return (
          <Box key={x} {...extra?.(y, x)}>
            <Text literal {...(y === 0 && header)}>
              {name.length > 0 && <Text {...header}>{renderInline(name, view)}: </Text>}
              {renderInline(spans, view)}
            </Text>
          </Box>
        );
      })}
    </Box>
  );
});

interface TableProps {
  readonly block: BlockOf<'table'>;
  readonly align?: Alignment;
  /** The columns that the lists and quotes around it take. */
  readonly indent: number;
}

/** A table whose cells wrap when it is wider than its room. Where that is not enough, each row is a record of named lines. */
export function TableView({ block, align = 'left', indent }: TableProps): ReactNode {
  const view = useView();
  const { rows } = block;
  const { columns, fullWidth, roomRef, cellRefs } = useTableLayout(block, indent);
  const names = columns ? undefined : rows[0];
  const look = useMemo(
    (): Look => ({ view, align: block.align, names, cells: columns?.map((_, x) => cellProps(view, columns, x)) }),
    [view, block.align, columns, names],
  );
  const render = useCallback((row: Row, y: number) => <RowView key={y} row={row} y={y} look={look} />, [look]);

  const ambiguousWidth = useAmbiguousWidth();
  const heightOf = (row: Row): number => {
    if (!columns) return row.length + 1;
    const texts = row.map((cell) => textOf(shownSpans(cell, view.clickableBy)));
    return Math.max(
      1,
      ...texts.map((text, x) => measureText(text, { width: columns[x].width, ambiguousWidth }).height),
    );
  };
  // A table that arrives row by row has no long wait to spare, and a screen reader gets rows that are out of view too.
  const [cameWhole] = useState(rows.length > 2 * FIRST_ROWS);
  const isRead = useIsScreenReaderEnabled();
  const eager = use(LazyRowsContext) || (cameWhole && !isRead) ? Math.min(rows.length, FIRST_ROWS) : rows.length;

  const keep = (index: number) => (element: DOMElement | null) => {
    cellRefs[index] = element;
  };
  const hasHeader = rows[0].some((cell) => cell.length > 0) && (columns !== undefined || rows.length === 1);
  const width = columns ? sum(columns.map((each) => each.width + each.frame)) : fullWidth;
  return (
    <Box aria-role="table" {...view.part('table', { flexDirection: 'column' })}>
      {/* In a parent that fits its content, this asks for the full width, or the table could never widen again. */}
      <Box ref={roomRef} aria-hidden>
        <Box width={fullWidth} />
      </Box>
      <Box flexDirection="column" width={width} maxWidth="100%" alignSelf={FLEX_ALIGNMENT[align]}>
        {hasHeader && render(rows[0], 0)}
        {look.cells && (
          <Box aria-hidden>
            {look.cells.map((cell, x) => (
              <Box key={x} ref={keep(2 * x)} {...cell} borderTop={hasHeader}>
                <Box ref={keep(2 * x + 1)} />
              </Box>
            ))}
          </Box>
        )}
        {eager > 1 && (
          <MemoTree items={rows} from={1} to={eager} render={render} step={rows.length > FAN_OUT ? undefined : 1} />
        )}
        {eager < rows.length && <LazyRows rows={rows} from={eager} render={render} heightOf={heightOf} />}
      </Box>
    </Box>
  );
}
