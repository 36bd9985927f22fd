import { Box, type MouseEvent, type Style, Text, useTextWidth } from '@tessera/react';
import type { Theme } from '@tessera/theme';
import { memo, type ReactNode } from 'react';
import { arrowFor } from '../../collections/arrows.js';
import { gutter } from '../../collections/row-parts.js';
import { highlight, MATCH } from '../../search/matching/highlight.js';
import { CellEditor } from './cell-editor.js';
import type { PlacedColumn } from './column-layout.js';
import { edgeMarks } from './cut-marks.js';
import { lineOfCells } from './line-of-cells.js';
import { tableCell } from './table-cell.js';
import { headerOf, type MeasuredRow } from './table-column.js';
import type { TableProps } from './table-props.js';
import type { TableModel } from './use-table.js';

const RANGE = { color: 'accent.primary' };
const RANGE_MARK = '│';
const TOP_BORDER_ONLY = { borderBottom: false, borderLeft: false, borderRight: false };

/** It is translucent, so that it suits any background. On one that is not known, only the text can safely differ. */
function stripeOf({ tokens }: Theme): Style {
  const backgroundColor = tokens['bg.stripe'] ?? (tokens['bg.base'] === 'default' ? undefined : '#80808018');
  return backgroundColor ? { backgroundColor } : { color: 'text.muted' };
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
  const { rows, cursor, editing, findMatches } = table;
  const widthOf = useTextWidth();
  const [plain, match] = [rows.part('cell'), rows.part('match', MATCH)];
  const showMatches = (text: string): ReactNode => highlight(text, findMatches?.(text), match);
  const maxLines = Math.min(line.height, rows.view.clientHeight || line.height);

  const cell = (placed: PlacedColumn<Row>): ReactNode => {
    const { column, at, width } = placed;
    const lead = at === 0 && indentOf(table, props, line);
    if (isSelected && editing.open?.columnKey === column.key) {
      const part = rows.part('editor', { underline: true, color: editing.open.error ? 'error' : undefined });
      return (
        <Box key={at} accessibleRole="cell" width={width} flexShrink={0} overflow="hidden">
          {lead}
          <CellEditor editing={editing} cell={editing.open} label={headerOf(column)} height={maxLines} part={part} />
        </Box>
      );
    }
    const isCurrent = isSelected && rows.isFocused && column.key === cursor.key;
    const own = isCurrent ? rows.part(['cell', 'currentCell'], { inverse: true }) : plain;
    const part = cursor.key === undefined ? own : { ...own, onMouseDown: () => editing.pointAt(column.key) };
    return tableCell(placed, line, { isSelected, part, widthOf, lead, showMatches, maxLines });
  };
  return lineOfCells(table, { cell, marks: edgeMarks(table.scroll, line, widthOf) });
}

/** A key changes two rows and brings in a third. The cells of the others are left alone. */
const Cells = memo(
  RowCells,
  (old, next) =>
    old.props === next.props &&
    !old.isSelected &&
    !next.isSelected &&
    old.table.geometry === next.table.geometry &&
    old.line.index === next.line.index &&
    old.line.texts.every((text, at) => text === next.line.texts[at]),
) as typeof RowCells;

/** A row, a section's title or a separator. `place` is its place after sorting. */
export function bodyLine<Row>(table: TableModel<Row>, props: TableProps<Row>, place: number): ReactNode {
  const { rows, copying, editing } = table;
  const { part } = rows;
  const line = table.read(place);
  if (line.kind === 'separator') {
    const rule = part('separator', { borderStyle: 'single', borderColor: 'border.unfocused', borderJoin: true });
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
    ...(isStripe && stripeOf(rows.theme)),
    ...(isInRange && RANGE),
  });
  const { isMultiple } = rows.multiple;
  const onMouseDown = (event: MouseEvent): void => {
    if (!editing.save()) editing.refocus();
    else if (event.shift && !isMultiple) copying.extendTo(place);
    else box.onMouseDown?.(event);
  };
  const onDoubleClick = (event: MouseEvent): unknown =>
    (isSelected && !event.shift && !event.ctrl && !event.meta && editing.start()) || box.onDoubleClick?.(event);
  return (
    <Box
      accessibleRole="row"
      height={line.height}
      marginBottom={table.gapAfter(place)}
      {...box}
      aria-state={line.expanded ? { ...box['aria-state'], expanded: true } : box['aria-state']}
      onMouseDown={onMouseDown}
      onDoubleClick={onDoubleClick}
    >
      {rows.lead(place, isInRange && RANGE_MARK)}
      <Cells table={table} props={props} line={line} isSelected={isSelected} />
    </Box>
  );
}
