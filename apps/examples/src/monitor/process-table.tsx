import type { ReactNode } from 'react';
import { Table, type TableColumn, type TableProps } from 'tessera-tui/components';
import { formatBytes } from './format.js';
import type { ProcessInfo } from './source.js';

interface ProcessTableProps extends Omit<TableProps<ProcessInfo>, 'columns' | 'rows'> {
  readonly processes: readonly ProcessInfo[];
  /** The keys of the columns to leave out. */
  readonly without?: readonly string[];
}

const QUIET = { color: 'text.muted' };

const COLUMNS: readonly TableColumn<ProcessInfo>[] = [
  { key: 'pid', header: 'PID', style: QUIET },
  { key: 'name', header: 'Name', width: 'fill', minWidth: 12 },
  { key: 'user', header: 'User', maxWidth: 12, style: QUIET },
  { key: 'state', header: 'State', style: ({ state }) => (state === 'running' ? { color: 'success' } : QUIET) },
  { key: 'cpu', header: 'CPU %', format: ({ cpu }) => cpu.toFixed(1), heat: { max: 100 } },
  { key: 'memory', header: 'Memory', format: ({ memory }) => formatBytes(memory) },
];

export function ProcessTable({ processes, without = [], ...props }: ProcessTableProps): ReactNode {
  return (
    <Table
      aria-label="Processes"
      className="fill"
      columns={COLUMNS.filter(({ key }) => !without.includes(key))}
      rows={processes}
      getKey={({ pid }) => pid}
      sortable
      defaultSort={{ key: 'cpu', direction: 'descending' }}
      empty="No processes"
      {...props}
    />
  );
}
