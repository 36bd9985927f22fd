import { HISTORY_LENGTH } from './history.js';
import type { ProcessInfo, Sample, Source } from './source.js';

const [MB, GB] = [2 ** 20, 2 ** 30];
const START = Date.UTC(2026, 0, 1, 9, 30);

/** A command, its user, and its usual percent of a core and megabytes. */
const PROGRAMS: readonly (readonly [string, string, number, number])[] = [
  ['systemd --system', 'root', 0.1, 12],
  ['sshd -D', 'root', 0.2, 9],
  ['postgres -D /var/lib/postgres', 'postgres', 46, 1480],
  ['redis-server *:6379', 'redis', 9, 310],
  ['nginx -g daemon off;', 'www', 14, 64],
  ['node server.js --port 3000', 'ada', 72, 620],
  ['dockerd', 'root', 3, 140],
  ['containerd', 'root', 1.5, 58],
  ['prometheus --config.file=prometheus.yml', 'metrics', 6, 890],
  ['tmux new -s work', 'ada', 0.6, 7],
  ['nvim src/app.tsx', 'ada', 2, 96],
  ['tsc --watch', 'ada', 28, 740],
  ['rsync -a data backup', 'ada', 4, 22],
  ['cron -f', 'root', 0.1, 3],
  ['zsh', 'ada', 0.1, 6],
];
const JOBS = ['cargo build --release', 'jest --ci', 'git gc', 'esbuild src/main.ts'];
const JOB_PERIOD = 17;
const JOB_LENGTH = 11;

/** A smooth curve between 0 and 1, another for each seed. */
const wave = (tick: number, seed: number): number =>
  0.5 +
  0.27 * Math.sin(tick / 13 + seed) +
  0.15 * Math.sin(tick / 4.3 + seed * 2.1) +
  0.08 * Math.sin(tick * 0.9 + seed * 5);

function processOf(pid: number, command: string, user: string, cpu: number, memory: number): ProcessInfo {
  const state = cpu > 10 ? 'running' : 'sleeping';
  return { pid, parent: Math.min(1, pid - 1), name: command.split(' ')[0], command, user, state, cpu, memory };
}

function sampleAt(tick: number): Sample {
  const processes = PROGRAMS.map(([command, user, cpu, megabytes], index) => {
    const level = wave(tick, index);
    return processOf(1 + index * 271, command, user, 2 * cpu * level, megabytes * MB * (0.9 + level / 5));
  });
  const job = Math.floor(tick / JOB_PERIOD);
  if (tick % JOB_PERIOD < JOB_LENGTH) {
    processes.push(processOf(5000 + job, JOBS[job % JOBS.length], 'ada', 60 + 38 * wave(tick, job), 410 * MB));
  }
  return {
    time: START + tick * 1000,
    uptime: 1_060_000 + tick,
    load: [1, 5, 15].map((minutes) => 1 + 4 * wave(tick / minutes, 0)),
    cores: Array.from(
      { length: 8 },
      (_, core) => 100 * (0.62 * wave(tick, 0) + 0.38 * Math.sin(tick / 5 + core * 1.9) ** 2),
    ),
    memory: { used: (7 + 3 * wave(tick / 4, 3)) * GB, total: 16 * GB },
    swap: { used: 0.5 * GB, total: 4 * GB },
    disk: { used: 392 * GB, total: 512 * GB },
    network: { received: 9 * MB * wave(tick * 2, 7) ** 3, sent: 2 * MB * wave(tick * 3, 4) ** 2 },
    processes,
  };
}

/** Generated figures, the same at every run, for pictures, tests and benchmarks. */
export function sampleSource(): Source {
  let tick = 0;
  const read = (): Sample => sampleAt(tick++);
  return {
    host: 'example',
    note: 'These figures are samples',
    past: Array.from({ length: HISTORY_LENGTH }, read),
    formatTime: (time) => new Date(time).toISOString().slice(11, 19),
    read,
  };
}
