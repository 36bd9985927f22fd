import { useState } from 'react';
import { Table, type TableColumn } from 'tessera-tui/components';
import type { Meta, StoryObj } from 'tessera-tui/testing';

interface Service {
  readonly name: string;
  readonly region: string;
  readonly isUp: boolean;
  readonly cpu: number;
  readonly requests: number;
}

const SERVICES: Service[] = [
  { name: 'gateway', region: 'eu-west', isUp: true, cpu: 48, requests: 182_400 },
  { name: 'search', region: 'us-east', isUp: true, cpu: 91, requests: 64_210 },
  { name: 'billing', region: 'eu-west', isUp: true, cpu: 12, requests: 3_980 },
  { name: 'thumbnails', region: '東京', isUp: false, cpu: 0, requests: 0 },
  { name: 'accounts', region: 'us-east', isUp: true, cpu: 33, requests: 27_555 },
  { name: 'mailer', region: 'eu-north', isUp: true, cpu: 67, requests: 912 },
];
const COLUMNS: TableColumn<Service>[] = [
  { key: 'name', header: 'Service', width: 'fill' },
  { key: 'region', header: 'Region' },
  {
    key: 'state',
    header: 'State',
    value: ({ isUp }) => (isUp ? '● up' : '○ down'),
    style: ({ isUp }) => ({ color: isUp ? 'success' : 'error' }),
  },
  { key: 'cpu', header: 'CPU', format: ({ cpu }) => `${cpu}%`, heat: { max: 100 } },
  { key: 'requests', header: 'Requests', format: ({ requests }) => requests.toLocaleString('en') },
];
const FRAME = { autoFocus: true, borderStyle: 'round', paddingX: 1 } as const;

export default { title: 'Data/Table', parameters: { columns: 60, rows: 9 } } satisfies Meta;

export const Services: StoryObj = {
  render: () => (
    <Table
      {...FRAME}
      borderTitle="Services"
      columns={COLUMNS}
      rows={SERVICES}
      sortable
      defaultSort={{ key: 'requests', direction: 'descending' }}
    />
  ),
};

export const MillionRows: StoryObj = {
  render: () => (
    <Table
      {...FRAME}
      zebra
      height={9}
      count={1_000_000}
      getItem={(index) => index + 1}
      columns={[
        { key: 'Number', value: (n) => n, width: 7 },
        { key: 'Binary', value: (n) => n.toString(2), width: 'fill' },
        { key: 'Root', value: Math.sqrt, format: (n) => Math.sqrt(n).toFixed(3) },
      ]}
    />
  ),
  parameters: { keys: ['end', 'shift+up', 'shift+up'] },
};

export const Wide: StoryObj = {
  render: () => (
    <Table
      {...FRAME}
      rows={[1, 2, 3, 4, 5]}
      columns={Array.from({ length: 24 }, (_, hour) => ({
        key: `${hour}:00`,
        value: (day: number) => (day * 37 + hour * hour * 11) % 100,
        width: 5,
        heat: { max: 100, background: true },
      }))}
    />
  ),
  parameters: { keys: ['right', 'right'] },
};

export const MultiLine: StoryObj = {
  render: () => (
    <Table
      {...FRAME}
      rowGap={1}
      columns={[
        { key: 'version', header: 'Version' },
        { key: 'changes', header: 'Changes', width: 'fill' },
      ]}
      rows={[
        { version: '2.1.0', changes: 'Sorts by any column\nCopies rows as TSV' },
        { version: '2.0.1', changes: 'Measures flags as two cells' },
      ]}
    />
  ),
  parameters: { rows: 7 },
};

export const Filter: StoryObj = {
  render: () => <Table {...FRAME} columns={COLUMNS} rows={SERVICES} filterable multiple />,
  parameters: { rows: 7, keys: ['space', '/', 'e', 'u'] },
};

export const Editing: StoryObj = {
  render: function Editing() {
    const [rows, setRows] = useState(SERVICES.slice(0, 4));
    return (
      <Table
        {...FRAME}
        rows={rows}
        columns={[
          { key: 'name', header: 'Service', width: 'fill' },
          { key: 'region', header: 'Region', editable: true },
          {
            key: 'cpu',
            header: 'CPU limit',
            editable: true,
            validate: ({ value }) => (Number(value) > 100 ? 'At most 100' : undefined),
          },
        ]}
        onEdit={({ row, index, key, value }) => setRows(rows.with(index, { ...row, [key]: value }))}
      />
    );
  },
  parameters: { rows: 8, keys: ['down', 'right', 'enter', '2', '5', '0', 'enter'] },
};

const INCIDENTS = [
  { service: 'search', opened: '09:12', owner: 'platform', summary: 'Queries time out while the index is rebuilt' },
  { service: 'mailer', opened: '10:40', owner: 'growth', summary: 'Bounces are retried' },
  { service: 'billing', opened: '11:05', owner: 'payments', summary: 'Invoices in yen are rounded to the wrong unit' },
];

export const WrappedAndResizable: StoryObj = {
  render: () => (
    <Table
      {...FRAME}
      resizable
      rows={INCIDENTS}
      columns={[{ key: 'service' }, { key: 'summary', wrap: true }, { key: 'owner' }]}
    />
  ),
  parameters: { columns: 54, rows: 8 },
};

export const FrozenColumn: StoryObj = {
  render: () => <Table {...FRAME} frozenColumns={1} rows={SERVICES} columns={COLUMNS} />,
  parameters: { columns: 37, rows: 10, keys: ['right'] },
};
