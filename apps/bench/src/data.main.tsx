import type { ReactNode } from 'react';
import { List, Table, type TableColumn, VirtualList } from 'tessera-tui/components';
import { mount, type Result, timeSteps } from './harness.js';
import { range } from './range.js';
import { report } from './report.js';

const DOWN = '\x1b[B';
const UP = '\x1b[A';
/** Both sizes go down and back up by this many rows, so that both scroll for the same share of their keys. */
const SWEEP = 300;

const label = (index: number): string => `Order ${String(index).padStart(7, '0')}`;
const COLUMNS: TableColumn<number>[] = [
  { key: 'order', value: label, width: 'fill' },
  { key: 'state', value: (index) => ['new', 'paid', 'sent'][index % 3] },
  { key: 'items', value: (index) => index % 17 },
  { key: 'total', value: (index) => (index * 7919) % 10_000 },
];
const SORT = { key: 'total', direction: 'ascending' } as const;

const WIDGETS: Record<string, (count: number) => ReactNode> = {
  'List, count': (count) => <List autoFocus count={count} getItem={label} defaultSelectedIndex={count / 2} />,
  'List, items': (count) => <List autoFocus items={range(count).map(label)} defaultSelectedIndex={count / 2} />,
  'Table, count': (count) => (
    <Table autoFocus columns={COLUMNS} count={count} getItem={Number} defaultSelectedIndex={count / 2} />
  ),
  'Table, sorted rows': (count) => <Table autoFocus columns={COLUMNS} rows={range(count)} defaultSort={SORT} />,
  VirtualList: (count) => <VirtualList autoFocus count={count} getItem={label} />,
};

async function compare(name: string, element: (count: number) => ReactNode): Promise<Result[]> {
  const apps = [1000, 1_000_000].map((count) => mount(element(count)));
  const steps = apps.map((app) => (call: number) => app.send(Math.floor((call - 1) / SWEEP) % 2 === 0 ? DOWN : UP));
  const [small, large] = await timeSteps(steps, 100, 5);
  for (const app of apps) app.unmount();
  return [
    { name: `${name}: a key at 1,000 rows`, value: small, unit: 'ms' },
    { name: `${name}: at 1,000,000, against that`, value: large / small, unit: '×', atMost: 1.5 },
  ];
}

await report('A key in a collection, on a screen of 200×50', async () => {
  const results: Result[] = [];
  for (const [name, element] of Object.entries(WIDGETS)) results.push(...(await compare(name, element)));
  return results;
});
