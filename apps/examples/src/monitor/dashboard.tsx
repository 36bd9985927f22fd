import { type ReactNode, useState } from 'react';
import { Box, Spacer, Text, useCommand } from 'tessera-tui';
import { Badge, LogView, Spinner, type TabItem, Tabs, useToast } from 'tessera-tui/components';
import { Filtered } from './filtered.js';
import { Footer } from './footer.js';
import { formatUptime } from './format.js';
import { Overview } from './overview.js';
import { ProcessDetails } from './process-details.js';
import { ProcessTable } from './process-table.js';
import type { ProcessInfo, Source } from './source.js';
import { useSamples } from './use-samples.js';

export interface DashboardProps {
  /** It must stay the same object. */
  readonly source: Source;
  /** The milliseconds between two samples. @default 1000 */
  readonly interval?: number;
  /** Without it, there is no command to quit. */
  readonly onQuit?: () => void;
}

type Tab = 'Overview' | 'Processes' | 'Logs';

const matching = (processes: readonly ProcessInfo[], filter: string): ProcessInfo[] =>
  processes.filter(({ pid, name, user }) => `${pid} ${name} ${user}`.toLowerCase().includes(filter.toLowerCase()));

export function Dashboard({ source, interval = 1000, onQuit }: DashboardProps): ReactNode {
  const [tab, setTab] = useState<Tab>('Overview');
  const [isFrozen, setFrozen] = useState(false);
  const [chosen, setChosen] = useState<ProcessInfo>();
  const { history, error, log, refresh } = useSamples(source, isFrozen ? null : interval);
  const toast = useToast({ duration: 2000 });
  const latest = history?.latest;
  const processes = latest?.processes ?? [];

  const freeze = (): void => {
    setFrozen(!isFrozen);
    toast.push(isFrozen ? 'Sampling again' : 'Frozen. Press z to go on.');
  };
  const sampling = { category: 'Sampling' };
  useCommand({ id: 'monitor.freeze', label: isFrozen ? 'Resume' : 'Freeze', key: 'z', run: freeze, ...sampling });
  useCommand({ id: 'monitor.refresh', label: 'Sample now', key: 'r', run: refresh, ...sampling });
  useCommand({ id: 'monitor.clearLog', label: 'Clear the log', run: () => log.clear(), ...sampling });
  useCommand({ id: 'monitor.overview', label: 'Overview', category: 'View', key: '1', run: () => setTab('Overview') });
  useCommand({
    id: 'monitor.processes',
    label: 'Processes',
    category: 'View',
    key: '2',
    run: () => setTab('Processes'),
  });
  useCommand({ id: 'monitor.logs', label: 'Logs', category: 'View', key: '3', run: () => setTab('Logs') });
  useCommand({
    id: 'monitor.quit',
    label: 'Quit',
    category: 'App',
    key: 'q',
    enabled: Boolean(onQuit),
    run: () => onQuit?.(),
  });

  const contents: Record<Tab, ReactNode> = {
    Overview: history ? (
      <Overview history={history} interval={interval} onOpen={setChosen} />
    ) : (
      <Spinner margin={1} status={error ? 'error' : undefined}>
        {error ?? 'Measuring…'}
      </Spinner>
    ),
    Processes: (
      <Filtered placeholder="Filter by name, user or PID">
        {(filter, ref) => (
          <ProcessTable
            ref={ref}
            autoFocus
            processes={matching(processes, filter)}
            onActivate={setChosen}
            onCopy={({ isCopied }) => toast.push(isCopied ? 'Copied' : 'There is no clipboard')}
          />
        )}
      </Filtered>
    ),
    Logs: (
      <Filtered placeholder="Filter the log">
        {(filter, ref) => <LogView ref={ref} autoFocus buffer={log} query={filter} formatTime={source.formatTime} />}
      </Filtered>
    ),
  };
  const tabs = (Object.keys(contents) as Tab[]).map(
    (value, index): TabItem<Tab> => ({ value, label: `${index + 1} ${value}`, content: contents[value] }),
  );

  return (
    <Box className="page">
      <Box className="header">
        <Text className="brand">Monitor</Text>
        <Text className="host" wrap="truncate">
          {source.host}
        </Text>
        {isFrozen && <Badge status="warning">Frozen</Badge>}
        <Spacer />
        {latest && (
          <Text className="quiet" wrap="truncate">
            {processes.length} processes · load {latest.load.map((load) => load.toFixed(2)).join(' ')} · up{' '}
            {formatUptime(latest.uptime)}
          </Text>
        )}
      </Box>
      <Tabs items={tabs} value={tab} onChange={setTab} />
      <Footer note={source.note} error={error} />
      {chosen && <ProcessDetails chosen={chosen} processes={processes} onClose={() => setChosen(undefined)} />}
    </Box>
  );
}
