import type { ReactNode } from 'react';
import { Box, useMediaQuery } from 'tessera-tui';
import { Chart, Panel } from 'tessera-tui/components';
import { HISTORY_LENGTH, type History } from './history.js';
import { Cores, Network, Storage } from './meters.js';
import { ProcessTable } from './process-table.js';
import type { ProcessInfo } from './source.js';

interface OverviewProps {
  readonly history: History;
  /** The milliseconds between two samples. */
  readonly interval: number;
  readonly onOpen: (process: ProcessInfo) => void;
}

const PERCENT = { min: 0, max: 100, format: (value: number): string => `${value}%` };
const ago = (seconds: number): string => (seconds === 0 ? 'now' : `${-seconds}s`);

export function Overview({ history, interval, onOpen }: OverviewProps): ReactNode {
  const { latest, cpu, memory } = history;
  const isWide = useMediaQuery({ minWidth: 96 });
  const x = history.time.map((time) => (time - latest.time) / 1000);
  const named = (name: string, values: readonly number[]): string => `${name} ${Math.round(values.at(-1) ?? 0)}%`;
  return (
    <Box className="fill">
      <Box className="main">
        <Panel title="Usage" className="fill" flexGrow={4}>
          <Chart
            series={[
              { x, data: memory, label: named('Memory', memory), color: 'success' },
              { x, data: cpu, label: named('CPU', cpu), color: 'accent.primary' },
            ]}
            xAxis={{ min: Math.min(x[0], -(HISTORY_LENGTH * interval) / 1000), max: 0, format: ago }}
            yAxis={PERCENT}
          />
        </Panel>
        <Panel title="Busiest" className="fill busiest" flexGrow={3} paddingLeft={0}>
          <ProcessTable
            processes={latest.processes}
            onActivate={onOpen}
            autoFocus
            without={isWide ? ['state'] : ['state', 'user']}
          />
        </Panel>
      </Box>
      <Box className="side">
        <Cores cores={latest.cores} />
        <Storage sample={latest} />
        <Network history={history} />
      </Box>
    </Box>
  );
}
