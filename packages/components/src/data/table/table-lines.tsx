import { Box, type MouseEvent, Text, type TextWidth, useTextWidth } from '@tessera/react';
import { memo, type ReactNode } from 'react';
import { arrowFor } from '../../collections/arrows.js';
import { gutter } from '../../collections/row-parts.js';
import { edgeMarks } from './cut-marks.js';
import { tableCell } from './table-cell.js';
import { headerOf, type MeasuredRow } from './table-column.js';
import type { TableProps } from './table-props.js';
import type { TableModel } from './use-table.js';

/** Translucent, so that it suits any background. */
const STRIPE = { backgroundColor: '#80808018' };
const RANGE = { color: 'accent.primary' };
const RANGE_MARK = '│';
const TOP_BORDER_ONLY = { borderBottom: false, borderLeft: false, borderRight: false };

/** The cells that are in view, scrolled into place. */
function scrolledCells<Row>({ scroll, gap, edge }: TableModel<Row>, cells: ReactNode, marks?: ReactNode): ReactNode {
  return (
    <Box
      flexGrow={1}
      marginRight={edge}
      overflow="hidden"
      contentOffsetX={scroll.left}
      onWheel={scroll.onWheel}
      scrollsForWidget
    >
      <Box width={scroll.total} flexShrink={0} paddingLeft={scroll.shown[0]?.x} columnGap={gap}>
        {cells}
      </Box>
      {marks}
    </Box>
  );
}

/** The names of the columns, which sort on a click. */
export function headerLine<Row>(table: TableModel<Row>, widthOf: TextWidth): ReactNode {
  const { rows, sorting, scroll, markWidth } = table;
  const texts: string[] = [];
  const cells = scroll.shown.map(({ column, at, width, align }) => {
    const direction = sorting.sort?.key === column.key ? sorting.sort.direction : undefined;
    texts[at] = direction ? `${headerOf(column)} ▲` : headerOf(column);
    const arrow = direction && <Text flexShrink={0}>{direction === 'ascending' ? '▲' : '▼'}</Text>;
    return (
      <Box
        key={at}
        {...(direction && rows.part('sorted', { color: 'text.primary' }))}
        aria-label={direction && `${headerOf(column)} (${direction})`}
        width={width}
        flexShrink={0}
        columnGap={1}
        flexDirection={align === 'right' ? 'row-reverse' : 'row'}
        justifyContent={align === 'center' ? 'center' : 'flex-start'}
        onClick={sorting.canSort(column) ? () => sorting.cycle(column.key) : undefined}
      >
        <Text wrap="truncate">{headerOf(column)}</Text>
        {arrow}
      </Box>
    );
  });
  return (
    <Box
      {...rows.part('header', { color: 'text.muted', bold: true })}
      paddingLeft={markWidth}
      paddingRight={table.edge}
      flexShrink={0}
    >
      {scrolledCells(table, cells, edgeMarks(scroll, { texts, indent: 0, height: 1 }, widthOf))}
    </Box>
  );
}

function indentOf<Row>(
  { rows, arrowWidth }: TableModel<Row>,
  props: TableProps<Row>,
  line: MeasuredRow<Row>,
): ReactNode {
  const { row, index, indent, expanded } = line;
  if (expanded === undefined) return indent > 0 && <Box width={indent} flexShrink={0} />;
  return (
    <Box
      marginLeft={indent - arrowWidth}
      flexShrink={0}
      onClick={() => props.onToggle?.(row, index, !expanded)}
      onDoubleClick={(event) => event.stopPropagation()}
    >
      {gutter(arrowWidth, arrowFor(expanded, props.arrows), rows.part('arrow', { color: 'text.muted' }))}
    </Box>
  );
}

interface CellsProps<Row> {
  readonly table: TableModel<Row>;
  readonly props: TableProps<Row>;
  readonly line: MeasuredRow<Row>;
  readonly isSelected: boolean;
}

function RowCells<Row>({ table, props, line, isSelected }: CellsProps<Row>): ReactNode {
  const widthOf = useTextWidth();
  const part = table.rows.part('cell');
  const cells = table.scroll.shown.map((placed) =>
    tableCell(placed, line, { isSelected, part, widthOf, lead: placed.at === 0 && indentOf(table, props, line) }),
  );
  return scrolledCells(table, cells, edgeMarks(table.scroll, line, widthOf));
}

/** A key changes two rows and brings in a third. The cells of the others are left alone. */
const Cells = memo(
  RowCells,
  (old, next) =>
    old.props === next.props &&
    old.isSelected === next.isSelected &&
    old.table.geometry === next.table.geometry &&
    old.line.index === next.line.index &&
    old.line.texts.every((text, at) => text === next.line.texts[at]),
) as typeof RowCells;

/** A row, a section's title or a separator. `place` is its place after sorting. */
export function bodyLine<Row>(table: TableModel<Row>, props: TableProps<Row>, place: number): ReactNode {
  const { rows, copying } = table;
  const { part } = rows;
  const line = table.read(place);
  if (line.kind === 'separator') {
    const rule = part('separator', { borderStyle: 'single', borderColor: 'border.unfocused' });
    return <Box aria-hidden {...rule} {...TOP_BORDER_ONLY} height={1} />;
  }
  if (line.kind === 'section') {
    return (
      <Box {...part('section', { bold: true, color: 'accent.secondary', paddingLeft: line.indent })} height={1}>
        <Text wrap="truncate">{line.label}</Text>
      </Box>
    );
  }

  const isSelected = place === rows.selected;
  const isStripe = Boolean(props.zebra) && place % 2 === 1;
  const isInRange = copying.isInRange(place);
  const box = rows.rowProps(place, ['row', isStripe && 'stripe', isInRange && 'range'], {
    ...(isStripe && STRIPE),
    ...(isInRange && RANGE),
  });
  const onMouseDown = (event: MouseEvent): void =>
    event.shift && !rows.multiple.isMultiple ? copying.extendTo(place) : box.onMouseDown?.(event);
  return (
    <Box
      height={line.height}
      marginBottom={table.gapAfter(place)}
      {...box}
      aria-state={line.expanded ? { ...box['aria-state'], expanded: true } : box['aria-state']}
      onMouseDown={onMouseDown}
    >
      {rows.lead(place, isInRange && RANGE_MARK)}
      <Cells table={table} props={props} line={line} isSelected={isSelected} />
    </Box>
  );
}
