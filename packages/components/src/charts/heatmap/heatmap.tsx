import { Box, Canvas, type Surface, useTextWidth } from '@tessera/react';
import { clamp } from '@tessera/support';
import type { GradientValue } from '@tessera/theme';
import { usePartStyles } from '@tessera/theme';
import { type ReactNode, useMemo } from 'react';
import { emptyState } from '../../collections/row-parts.js';
import { useWidget, type WidgetProps } from '../../widget/use-widget.js';
import { domainOf, type Extent, extentOf } from '../scale.js';
import { describeExtent, formatNumber } from '../ticks.js';
import { type HeatmapCellMode, useHeatCells } from './heat-cell.js';
import { type HeatGrid, paintCells, paintLabels, paintLegend } from './paint-heatmap.js';

/** The props of `Heatmap`. */
export interface HeatmapProps extends WidgetProps<'label' | 'legend' | 'missing' | 'empty'> {
  /** The rows of values. NaN, or a row that ends early, shows as a dot. Pass another array when they change. */
  readonly data: readonly ArrayLike<number>[];
  /** Names to the left of the rows. @default none */
  readonly rowLabels?: readonly string[];
  /** Names above the columns. One that would run into the one before it is left out. @default none */
  readonly columnLabels?: readonly string[];
  /** The colours, from low to high. @default from the theme's background to its accent */
  readonly gradient?: GradientValue;
  /** The value of the first colour. @default the least */
  readonly min?: number;
  /** The value of the last colour. @default the greatest */
  readonly max?: number;
  /**
   * `'background'` fills a cell with its colour, `'shade'` with one of `░▒▓█`, `'glyph'` with `glyph` on its colour, and
   * `'glyph-foreground'` with `glyph` in its colour. @default 'background', or 'shade' if the colours cannot be mixed
   */
  readonly cellMode?: HeatmapCellMode;
  /** The text that the two glyph modes repeat across a cell. @default '■' */
  readonly glyph?: string;
  /** The columns of each cell. @default 4 */
  readonly cellWidth?: number;
  /** The columns between cells. @default 0 */
  readonly columnGap?: number;
  /** The rows between cells. @default 0 */
  readonly rowGap?: number;
  /** Whether each cell has its value written on it. @default false */
  readonly showValues?: boolean;
  /** Writes a value, in a cell or in the legend. @default the number in short, such as `20k` */
  readonly format?: (value: number) => string;
  /** Whether the scale shows below: as wide as the cells, or with `'full'` as the whole heatmap. @default false */
  readonly legend?: boolean | 'full';
  /** The columns between the legend's swatches. @default 0 */
  readonly legendGap?: number;
  /** The rows between the cells and the legend. @default 1 */
  readonly legendSpacing?: number;
  /** What shows when there are no values. @default 'No data' */
  readonly empty?: ReactNode;
}

const PARTS = { label: { color: 'text.muted' }, legend: { color: 'text.muted' }, missing: { color: 'text.dim' } };
const MIN_LEGEND_WIDTH = 16;

const cells = (amount: number, least = 0): number => clamp(Math.floor(amount) || 0, least, 1000);
const oneLine = (labels: readonly string[] = []): string[] =>
  Array.from(labels, (label = '') => label.replace(/\s/g, ' '));

function measure(data: HeatmapProps['data']): { columns: number; count: number; extent: Extent } {
  const ends = data.map((row) => extentOf(Array.from(row))).flatMap(({ min, max }) => [min, max]);
  return {
    columns: data.reduce((most, row) => Math.max(most, row.length), 0),
    count: data.reduce((sum, row) => sum + row.length, 0),
    extent: extentOf(ends),
  };
}

/** A table of values, shown as colours. */
export function Heatmap({
  data,
  rowLabels,
  columnLabels,
  gradient,
  min,
  max,
  cellMode,
  glyph = '■',
  cellWidth = 4,
  gap = 0,
  columnGap = gap,
  rowGap = gap,
  showValues = false,
  format = formatNumber,
  legend = false,
  legendGap = 0,
  legendSpacing = 1,
  empty = 'No data',
  ...props
}: HeatmapProps): ReactNode {
  const { columns, count, extent } = useMemo(() => measure(data), [data]);
  const { root, ref, part } = useWidget('Heatmap', props, {
    'aria-role': 'img',
    'aria-label': `Heatmap. ${count === 0 ? (typeof empty === 'string' ? empty : 'No data') : `${data.length} by ${columns}, ${describeExtent(count, extent)}`}`,
    defaultStyle: { flexDirection: 'column', overflow: 'hidden' },
  });
  const styles = usePartStyles(ref, PARTS, props.styles);

  const cellAt = useHeatCells(gradient, cellMode, glyph);

  const widthOf = useTextWidth();
  const [rowNames, gutter] = useMemo(() => {
    const names = oneLine(rowLabels);
    return [names, names.reduce((widest, name) => Math.max(widest, widthOf(name) + 1), 0)] as const;
  }, [rowLabels, widthOf]);
  const grid: HeatGrid = {
    data,
    columns,
    domain: domainOf(extent, { min, max }),
    left: gutter,
    top: columnLabels?.length ? 1 : 0,
    cellWidth: cells(cellWidth, 1),
    gapX: cells(columnGap),
    gapY: cells(rowGap),
    cellAt,
    widthOf,
    format,
  };
  const right = gutter + Math.max(columns * (grid.cellWidth + grid.gapX) - grid.gapX, legend ? MIN_LEGEND_WIDTH : 0);
  const height = grid.top + data.length * (1 + grid.gapY) - grid.gapY + (legend ? cells(legendSpacing) + 1 : 0);

  const paint = (surface: Surface): void => {
    paintCells(surface, grid, showValues, styles.missing);
    paintLabels(surface, grid, rowNames, oneLine(columnLabels), styles.label);
    const [x, end] = legend === 'full' ? [0, surface.width] : [gutter, Math.min(right, surface.width)];
    if (legend) paintLegend(surface, grid, { x, y: height - 1, width: end - x, gap: cells(legendGap) }, styles.legend);
  };

  return (
    <Box {...root}>
      {count === 0 ? (
        emptyState(empty, 0, part)
      ) : (
        <Canvas paint={paint} height={height}>
          <Box width={right} />
        </Canvas>
      )}
    </Box>
  );
}
