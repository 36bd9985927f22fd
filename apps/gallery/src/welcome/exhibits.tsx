import { memo, type ReactNode } from 'react';
import { Box } from 'tessera-tui';
import { Chart, Heatmap, Panel, ProgressBar } from 'tessera-tui/components';
import { Code } from 'tessera-tui/documents';
import { BRAND } from './brand.js';

const SAMPLE = `<Chart type="area" stacked
       series={waves} />`;

const wave = (length: number, at: (x: number) => number): number[] => Array.from({ length }, (_, x) => at(x / length));

const Sample = memo(() => (
  <Panel title="Its code" flexShrink={0}>
    <Code language="tsx" wrap="truncate">
      {SAMPLE}
    </Code>
  </Panel>
));

/** Some widgets at work, at a time in seconds. */
export function Exhibits({ time }: { time: number }): ReactNode {
  // Without colour, layers cannot be told apart.
  const colors = process.stdout.hasColors?.() === false ? BRAND.slice(0, 1) : BRAND;
  const waves = colors.map((color, layer) => ({
    color,
    data: wave(
      90,
      (x) => 2.2 + Math.sin(x * (5 + layer) + time * 0.7 + layer * 1.9) + 0.6 * Math.sin(x * 11 - time * 0.5 + layer),
    ),
  }));
  return (
    <Box flexDirection="column" flexGrow={1} flexBasis={0} aria-hidden>
      <Panel title="Chart" flexGrow={1} flexBasis={0}>
        <Chart
          type="area"
          stacked
          series={waves}
          xAxis={false}
          yAxis={false}
          legend={false}
          flexGrow={1}
          flexBasis={0}
        />
      </Panel>
      <Sample />
    </Box>
  );
}

/** A row of further widgets, for a tall page. */
export function MoreExhibits({ time, leftWidth }: { time: number; leftWidth: number }): ReactNode {
  const heat = [0, 1, 2, 3, 4].map((y) =>
    wave((leftWidth - 4) / 2, (x) => Math.sin(x * 7 + time * 0.5) + Math.cos(y * 0.8 + x * 3 - time * 0.7)),
  );
  return (
    <Box gap={1} flexShrink={0} aria-hidden>
      <Panel title="Heatmap" width={leftWidth} flexShrink={0}>
        <Heatmap
          data={heat}
          min={-2}
          max={2}
          gradient={BRAND}
          cellMode="glyph-foreground"
          glyph="■"
          cellWidth={1}
          columnGap={1}
        />
      </Panel>
      <Panel title="ProgressBar" flexGrow={1} flexBasis={0} gap={1}>
        {[0.82, 0.55, 0.3].map((start) => (
          <ProgressBar key={start} value={(start + time * start * 0.05) % 1} gradient={BRAND} />
        ))}
      </Panel>
    </Box>
  );
}
