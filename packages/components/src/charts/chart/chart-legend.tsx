import { Box, Text } from '@tessera/react';
import type { ReactNode } from 'react';
import { useMarks } from '../../widget/marks.js';
import type { Widget } from '../../widget/use-widget.js';
import { colorAt, type Plot } from './use-plots.js';

/** What the cursor reads: its place, and a value for each series. */
export interface Readout {
  readonly place: string;
  readonly values: readonly string[];
}

interface ChartLegendProps {
  readonly plots: readonly Plot[];
  readonly showsNames: boolean;
  readonly separator: string;
  readonly readout: Readout | undefined;
  /** The row is kept for a cursor, so that the chart does not jump when that comes. */
  readonly hasCursor: boolean;
  readonly isFocused: boolean;
  readonly part: Widget<'legend' | 'cursor'>['part'];
}

const SWATCHES = { line: '━', area: '■', bar: '■', scatter: '•' };

/** The row below a chart that names its series, and gives their values at the cursor. */
export function ChartLegend({
  plots,
  showsNames,
  separator,
  readout,
  hasCursor,
  isFocused,
  part,
}: ChartLegendProps): ReactNode {
  const marks = useMarks();
  const entries = plots.flatMap((plot, index) => {
    const text = [plot.label, readout?.values[index]].filter(Boolean).join(' ');
    return readout || (showsNames && plot.label) ? [{ plot, text }] : [];
  });
  const entry = ({ plot, text }: (typeof entries)[number], index: number): ReactNode => (
    <Text key={index}>
      {index > 0 && !hasCursor && separator}
      <Text color={colorAt(plot, 0.5)}>{plot.pattern ?? SWATCHES[plot.type]}</Text> {text}
      {index < entries.length - 1 && hasCursor && separator}
    </Text>
  );
  if (!hasCursor) {
    return (
      entries.length > 0 && (
        <Text {...part('legend', { textAlign: 'center', wrap: 'truncate' })}>{entries.map(entry)}</Text>
      )
    );
  }
  // It wraps, as a value that is cut short reads as another.
  return (
    <Box {...part('legend', { flexWrap: 'wrap', flexShrink: 0 })}>
      <Text color="accent.primary" width={2} flexShrink={0}>
        {isFocused ? marks.focus : ' '}
      </Text>
      {readout && <Text {...part('cursor', { bold: true, marginRight: 2 })}>{readout.place}</Text>}
      {entries.map(entry)}
    </Box>
  );
}
