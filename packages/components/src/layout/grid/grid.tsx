import { Box, type BoxProps, type DOMElement, useBoxMetrics } from '@tessera/react';
import { isValidElement, type ReactNode, useRef } from 'react';
import { fillParent } from '../../sizing/fill-parent.js';
import { wholeCells } from '../../sizing/whole-cells.js';
import { useWidget, type WidgetProps } from '../../widget/use-widget.js';
import { keyedChildren } from '../keyed-children.js';
import { type GridTrack, layOutTracks, type Placement, place, toTracks, trackCount } from './grid-tracks.js';

/** The props of `Grid`. `gap`, `columnGap` and `rowGap` part its cells. */
export interface GridProps extends WidgetProps<'cell'> {
  /** The number of equal columns, or the size of each. @default as many as `minColumnWidth` allows */
  readonly columns?: number | readonly GridTrack[];
  /** Without `columns`: how narrow a column may get before there is one fewer. @default 20 */
  readonly minColumnWidth?: number;
  /**
   * The number of equal rows, or the size of each, within the grid's height. Further rows are like the last.
   * @default each row as tall as its content
   */
  readonly rows?: number | readonly GridTrack[];
  /** One for each cell, in reading order. A `GridItem` can span several. */
  readonly children?: ReactNode;
}

/** The props of `GridItem`. */
export interface GridItemProps extends BoxProps {
  /** How many columns it covers, at most all. @default 1 */
  readonly columnSpan?: number;
  /** How many rows it covers, in a grid that has `rows`. @default 1 */
  readonly rowSpan?: number;
}

/** A direct child of a `Grid` that covers several cells. */
export function GridItem({ columnSpan: _columns, rowSpan: _rows, children, ...props }: GridItemProps): ReactNode {
  const { root } = useWidget('GridItem', props, { defaultStyle: { flexDirection: 'column', flexGrow: 1 } });
  return <Box {...root}>{children}</Box>;
}

/** Lays its children out in columns and rows that tile exactly. */
export function Grid({
  columns,
  minColumnWidth = 20,
  rows,
  gap,
  columnGap = gap,
  rowGap = gap,
  children,
  ...props
}: GridProps): ReactNode {
  const { root, part } = useWidget('Grid', props, { 'aria-role': 'group', defaultStyle: fillParent(props) });
  const area = useRef<DOMElement>(null);
  const { width, height } = useBoxMetrics(area);
  const [gapX, gapY] = [wholeCells(columnGap ?? 0), wholeCells(rowGap ?? 0)];

  const items = keyedChildren(children);
  const columnTracks = toTracks(columns ?? trackCount((width + gapX) / (Math.max(1, minColumnWidth) + gapX)));
  const spans = items.map(({ child }) => {
    const { columnSpan, rowSpan } = isValidElement<GridItemProps>(child) ? child.props : ({} as GridItemProps);
    return { columnSpan, rowSpan: rows === undefined ? 1 : rowSpan };
  });
  const placements = place(spans, columnTracks.length);
  const across = layOutTracks(columnTracks, width, gapX);

  const given = toTracks(rows ?? 1);
  const rowCount = placements.reduce((count, { row, rowSpan }) => Math.max(count, row + rowSpan), given.length);
  const rowTracks = Array.from({ length: rowCount }, (_, row) => given[Math.min(row, given.length - 1)]);
  const isFixed = rowTracks.every((track) => typeof track === 'number');
  const least = rowTracks.reduce<number>(
    (sum, track) => sum + gapY + (typeof track === 'number' ? wholeCells(track) : 1),
    -gapY,
  );
  const down = layOutTracks(rowTracks, isFixed ? least : height, gapY);

  // The cells all have one parent, so that a child keeps its state when the number of columns changes.
  const geometry = ({ column, row, columnSpan, rowSpan }: Placement, next: Placement | undefined): BoxProps => {
    const x = across(column, columnSpan);
    if (rows !== undefined) {
      const y = down(row, rowSpan);
      return { position: 'absolute', left: x.start, top: y.start, width: x.size, height: y.size, overflow: 'hidden' };
    }
    // The last cell of a row takes what is left of it as a margin, which sends the next one to a new line.
    const marginRight = next?.row === row ? gapX : Math.max(0, width - x.start - x.size);
    return { width: x.size, marginRight, flexShrink: 0, overflowX: 'hidden' };
  };

  return (
    <Box {...root}>
      <Box
        ref={area}
        width={0}
        flexGrow={1}
        flexWrap="wrap"
        rowGap={gapY}
        minHeight={rows === undefined ? undefined : least}
      >
        {items.map(({ key, child }, index) => (
          <Box
            key={key}
            {...part('cell', { flexDirection: 'column' })}
            {...geometry(placements[index], placements[index + 1])}
          >
            {child}
          </Box>
        ))}
      </Box>
    </Box>
  );
}
