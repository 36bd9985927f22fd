import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { needs } from '../../../../test/support/needs.js';
import { machineSource } from './machine-source.js';
import { readProcesses, readTraffic } from './read-proc.js';

const folder = mkdtempSync(join(tmpdir(), 'monitor-'));
afterAll(() => rmSync(folder, { recursive: true }));

async function expectThisProcess(proc?: string): Promise<void> {
  needs('ps');
  const { processes, memory } = await machineSource(proc).read();
  const own = processes.find(({ pid }) => pid === process.pid);
  expect(own?.parent).toBe(process.ppid);
  expect(own?.memory).toBeGreaterThan(2 ** 24);
  expect(own?.memory).toBeLessThan(memory.total);
}

test('the figures include this process', () => expectThisProcess());

test('without /proc, they come from ps', () => expectThisProcess(join(folder, 'missing')));

test('a name may hold brackets, a process may end while it is read, and the loopback is no traffic', async () => {
  for (const name of ['7', '8', 'net']) mkdirSync(join(folder, name));
  writeFileSync(join(folder, '7/stat'), '7 (a) R (b) S 1 7 7 0 -1 0 0 0 0 0 30 12 0 0 20 0 1 0 555 0 0\n');
  writeFileSync(join(folder, '7/status'), 'Name:\ta\nUid:\t1000\t1000\nVmRSS:\t   2 kB\n');
  writeFileSync(join(folder, '7/cmdline'), 'run\0--fast\0');
  writeFileSync(
    join(folder, 'net/dev'),
    'Inter-| Receive\n    lo: 9 0 0 0 0 0 0 0 9 0\n  eth0:100 1 0 0 0 0 0 0  40 1\n',
  );
  expect(await readProcesses(folder, new Map([[1000, 'ada']]))).toEqual([
    {
      pid: 7,
      parent: 1,
      name: 'a) R (b',
      command: 'run --fast',
      user: 'ada',
      state: 'sleeping',
      memory: 2048,
      ticks: 42,
      started: 555,
    },
  ]);
  expect(await readTraffic(folder)).toEqual({ received: 100, sent: 40 });
});
