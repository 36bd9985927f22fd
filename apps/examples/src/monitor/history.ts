import type { Sample, Usage } from './source.js';

/** How many samples the charts show. */
export const HISTORY_LENGTH = 120;

/** The latest sample, and some figures of those before it, oldest first. */
export interface History {
  readonly latest: Sample;
  readonly time: readonly number[];
  readonly cpu: readonly number[];
  readonly memory: readonly number[];
  readonly received: readonly number[];
  readonly sent: readonly number[];
}

export const cpuOf = ({ cores }: Sample): number => cores.reduce((sum, core) => sum + core, 0) / cores.length || 0;

export const percentOf = ({ used, total }: Usage): number => (100 * used) / total || 0;

const append = (values: readonly number[] | undefined, value: number): number[] => [
  ...(values?.slice(1 - HISTORY_LENGTH) ?? []),
  value,
];

export function extend(history: History | undefined, latest: Sample): History {
  return {
    latest,
    time: append(history?.time, latest.time),
    cpu: append(history?.cpu, cpuOf(latest)),
    memory: append(history?.memory, percentOf(latest.memory)),
    received: append(history?.received, latest.network?.received ?? Number.NaN),
    sent: append(history?.sent, latest.network?.sent ?? Number.NaN),
  };
}
