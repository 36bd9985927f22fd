import { existsSync, readFileSync } from 'node:fs';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { ReactNode } from 'react';
import { Table, type TableColumn } from 'tessera-tui/components';
import { median, mount, type Result } from './harness.js';
import { range } from './range.js';
import { report } from './report.js';

interface Order {
  readonly id: number;
  readonly customer: string;
  readonly price: string;
}

const FRAME = 1000 / 60;
const [DOWN, PAGE_DOWN, ESCAPE] = ['\x1b[B', '\x1b[6~', '\x1b[27u'];
const NAMES = 'Ada Émile Grace Ingrid Jun Kofi Lucía Noor Olga Priya Sven Tariq Yuki'.split(' ');
const ORDERS = range(1_000_000).map(
  (n): Order => ({
    id: (n * 7919) % 1_000_003,
    customer: `${NAMES[n % NAMES.length]} ${(n * 104_729) % 99_991}`,
    price: `$${((n * 31_337) % 100_000) / 100}`,
  }),
);
const COLUMNS: TableColumn<Order>[] = [{ key: 'id' }, { key: 'customer', width: 'fill' }, { key: 'price' }];

const SCHEDULER_STATS = '/proc/thread-self/schedstat';
const hasStats = existsSync(SCHEDULER_STATS);
/** The milliseconds that this thread has run, which leave out those of other programs. Only Linux tells. */
const timeWorked = (): number =>
  hasStats ? Number(readFileSync(SCHEDULER_STATS, 'latin1').split(' ')[0]) / 1e6 : performance.now();

const table = (rows: readonly Order[]): ReactNode => (
  <Table autoFocus sortable filterable rows={rows} columns={COLUMNS} getKey={({ id }) => id} />
);

await report('Sorting and filtering a table of 1,000,000 rows, on a screen of 200×50', async () => {
  const app = mount(table(ORDERS));
  // The code for a key is compiled, and the making of the rows cleared away, before anything is timed.
  for (let key = 0; key < 100; key++) app.send(key % 10 === 0 ? PAGE_DOWN : DOWN);
  await app.waitUntilRenderFlush();
  globalThis.gc?.();

  // A whole turn of the event loop is what a key would wait for: a slice, React, the frame and any collection.
  const turns: number[] = [];
  const worked: number[] = [];
  const turn = async (act?: () => void): Promise<void> => {
    const [before, workedBefore] = [performance.now(), timeWorked()];
    act?.();
    await nextTurn();
    const elapsed = performance.now() - before;
    turns.push(elapsed);
    worked.push(Math.min(elapsed, timeWorked() - workedBefore));
  };
  const results: Result[] = [];
  const press = (key: string) => (): void => app.send(key);
  const time = async (name: string, ...acts: (() => void)[]): Promise<void> => {
    const before = performance.now();
    for (const act of acts) await turn(act);
    // The work has ended when turn after turn has nothing to do. Meanwhile the user goes on pressing keys.
    for (let idle = 0, count = 0; idle < 5; count++) {
      await turn(count % 25 === 24 ? press(DOWN) : undefined);
      idle = turns[turns.length - 1] < 1 ? idle + 1 : 0;
    }
    results.push({ name, value: performance.now() - before, unit: 'ms' });
  };
  await time('until numbers are sorted', press('s'));
  await time('until names are sorted', press('s'));
  await time('until prices, which are text, are sorted', press('s'));
  await time('until a typed filter has its rows', ...[...'/lucía 12'].map(press));
  await time('until the filter is cleared', press(ESCAPE));
  const fewer = ORDERS.slice(1);
  await time('until new rows are sorted', () => app.rerender(table(fewer)));
  app.unmount();

  worked.sort((a, b) => b - a);
  return [
    ...results,
    { name: 'the longest wait, with that for other programs', value: Math.max(...turns), unit: 'ms' },
    { name: 'the longest block of the event loop', value: worked[0], unit: 'ms' },
    { name: 'the 99th percentile of the blocks', value: worked[Math.floor(worked.length / 100)], unit: 'ms' },
    { name: 'the median block', value: median(worked), unit: 'ms' },
    { name: 'blocks longer than two frames', value: worked.filter((ms) => ms > 2 * FRAME).length, unit: '', atMost: 0 },
  ];
});
