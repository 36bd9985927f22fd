import type { ReactNode } from 'react';
import { Box, Text } from 'tessera-tui';
import { Panel, ProgressBar, Sparkline } from 'tessera-tui/components';
import { formatBytes } from './format.js';
import { HISTORY_LENGTH, type History, percentOf } from './history.js';
import type { Sample } from './source.js';

/** With more cores than this, each has a column of one chart instead of a row. */
const MAX_CORE_ROWS = 8;

function Meter({ name, percent, label }: { name: string; percent: number; label?: string }): ReactNode {
  const status = percent >= 90 ? 'error' : percent >= 70 ? 'warning' : 'accent';
  return (
    <Box columnGap={1}>
      <Text className="quiet" flexShrink={0}>
        {name}
      </Text>
      <ProgressBar aria-label={name} value={percent} max={100} {...{ status, label }} />
    </Box>
  );
}

export function Cores({ cores }: Pick<Sample, 'cores'>): ReactNode {
  return (
    <Panel title="Cores">
      {cores.length > MAX_CORE_ROWS ? (
        <Sparkline data={cores} max={100} height={4} variant={cores.length > 30 ? 'braille' : 'bars'} />
      ) : (
        cores.map((percent, core) => <Meter key={core} name={String(core)} percent={percent} />)
      )}
    </Panel>
  );
}

export function Storage({ sample: { memory, swap, disk } }: { sample: Sample }): ReactNode {
  return (
    <Panel title="Storage" footer={`${formatBytes(memory.total - memory.used)} of RAM free`}>
      {Object.entries({ 'RAM ': memory, Swap: swap, Disk: disk }).map(
        ([name, usage]) =>
          usage && (
            <Meter key={name} name={name} percent={percentOf(usage)} label={formatBytes(usage.used).padStart(7)} />
          ),
      )}
    </Panel>
  );
}

/** The newest value stands at the right edge from the start, as in the chart. */
const padded = (values: readonly number[]): number[] => [
  ...Array(HISTORY_LENGTH - values.length).fill(Number.NaN),
  ...values,
];

export function Network({ history }: { history: History }): ReactNode {
  const { network } = history.latest;
  if (network === undefined) return null;
  return (
    <Panel title="Network" className="fill">
      {(['received', 'sent'] as const).map((way) => (
        <Box key={way} className="fill" flexDirection="column">
          <Box justifyContent="space-between">
            <Text className="quiet">{way === 'sent' ? '↑ Sent' : '↓ Received'}</Text>
            <Text>{formatBytes(network[way])}/s</Text>
          </Box>
          <Sparkline className={`fill ${way}`} data={padded(history[way])} fit="newest" variant="braille" />
        </Box>
      ))}
    </Panel>
  );
}
