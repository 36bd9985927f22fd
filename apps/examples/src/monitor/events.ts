import type { LogRecord } from 'tessera-tui/components';
import { formatBytes } from './format.js';
import { cpuOf, percentOf } from './history.js';
import type { ProcessInfo, Sample } from './source.js';

/** A figure is high from the first percentage, and until it falls below the second, so that it cannot flutter. */
const [HIGH, NORMAL] = [85, 70];

const WATCHED: Readonly<Record<string, (sample: Sample) => number>> = {
  CPU: cpuOf,
  Memory: ({ memory }) => percentOf(memory),
};

function missingFrom(others: readonly ProcessInfo[], processes: readonly ProcessInfo[]): ProcessInfo[] {
  const pids = new Set(others.map(({ pid }) => pid));
  return processes.filter(({ pid }) => !pids.has(pid));
}

/** Gives a function that takes each sample in turn, and tells what has happened since the one before. */
export function watchEvents(): (sample: Sample) => LogRecord[] {
  const high = new Set<string>();
  let before: readonly ProcessInfo[] | undefined;
  return (sample) => {
    const { time, processes } = sample;
    const events: LogRecord[] = [];
    if (before === undefined) events.push({ time, level: 'info', message: `Watching ${processes.length} processes` });
    for (const { name, pid, user } of missingFrom(before ?? processes, processes)) {
      events.push({ time, level: 'info', message: `${name} (${pid}) started by ${user}` });
    }
    for (const { name, pid, memory } of missingFrom(processes, before ?? [])) {
      events.push({ time, level: 'debug', message: `${name} (${pid}) ended, holding ${formatBytes(memory)}` });
    }
    before = processes;
    for (const [name, figureOf] of Object.entries(WATCHED)) {
      const percent = Math.round(figureOf(sample));
      if (percent >= HIGH && !high.has(name)) {
        high.add(name);
        events.push({ time, level: 'warn', message: `${name} is at ${percent}%` });
      } else if (percent < NORMAL && high.delete(name)) {
        events.push({ time, level: 'info', message: `${name} is back at ${percent}%` });
      }
    }
    return events;
  };
}
