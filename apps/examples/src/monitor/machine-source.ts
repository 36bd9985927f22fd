import { existsSync } from 'node:fs';
import { statfs } from 'node:fs/promises';
import { type CpuInfo, cpus, freemem, hostname, loadavg, totalmem, uptime } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { type CountedProcess, readProcesses, readSwap, readTraffic, readUsers } from './read-proc.js';
import { readPs } from './read-ps.js';
import type { Sample, Source, Usage } from './source.js';

/** Totals since the machine started. A rate is the difference of two. */
interface Counters {
  readonly at: number;
  readonly cores: readonly CpuInfo[];
  readonly traffic: Sample['network'];
  readonly processes: ReadonlyMap<number, CountedProcess> | undefined;
}

/** Linux counts a process's time in hundredths of a second, so ticks a second are percent of a core. */
const PERCENT_PER_TICK = 1;
/** Over a shorter time, a rate is mostly the rounding of its counters. */
const MIN_MILLISECONDS = 100;

function busyBetween({ times: before }: CpuInfo, { times: after }: CpuInfo): number {
  const total = (times: CpuInfo['times']): number => Object.values(times).reduce((sum, time) => sum + time);
  const passed = total(after) - total(before);
  return passed > 0 ? 100 * (1 - (after.idle - before.idle) / passed) : 0;
}

const readDisk = (): Promise<Usage | undefined> =>
  statfs('/').then(
    ({ bsize, blocks, bfree, bavail }) => ({
      used: (blocks - bfree) * bsize,
      total: (blocks - bfree + bavail) * bsize,
    }),
    () => undefined,
  );

/** This machine's figures: from `node:os`, and from the folder `proc` if it is there, or else from `ps`. */
export function machineSource(proc = '/proc'): Source {
  const hasProc = existsSync(join(proc, 'stat'));
  const users = readUsers();
  const count = async (): Promise<Counters> => ({
    at: performance.now(),
    cores: cpus(),
    traffic: readTraffic(proc),
    processes: hasProc ? new Map((await readProcesses(proc, users)).map((each) => [each.pid, each])) : undefined,
  });
  let last: Counters | undefined;

  async function read(): Promise<Sample> {
    const before = last ?? (await count());
    await sleep(Math.max(0, before.at + MIN_MILLISECONDS - performance.now()));
    const now = await count();
    last = now;
    const rate = (from: number, to: number): number => (1000 * Math.max(0, to - from)) / (now.at - before.at);
    const counted = Array.from(now.processes?.values() ?? [], ({ ticks, started, ...info }) => {
      const earlier = before.processes?.get(info.pid);
      return { ...info, cpu: PERCENT_PER_TICK * rate(earlier?.started === started ? earlier.ticks : 0, ticks) };
    });
    return {
      time: Date.now(),
      uptime: uptime(),
      load: loadavg(),
      cores: now.cores.map((core, index) => busyBetween(before.cores[index] ?? core, core)),
      memory: { used: totalmem() - freemem(), total: totalmem() },
      swap: readSwap(proc),
      disk: await readDisk(),
      network: now.traffic &&
        before.traffic && {
          received: rate(before.traffic.received, now.traffic.received),
          sent: rate(before.traffic.sent, now.traffic.sent),
        },
      // Windows has neither, and the other figures are still worth showing.
      processes: hasProc ? counted : await readPs().catch(() => counted),
    };
  }
  return { host: hostname(), note: hasProc ? 'Live, from /proc' : 'Live', read };
}
