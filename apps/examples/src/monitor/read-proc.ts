import { readFileSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { type ProcessInfo, stateName, type Usage } from './source.js';

/** A process with the clock ticks that it has used, of which two readings give its share of the processor. */
export interface CountedProcess extends Omit<ProcessInfo, 'cpu'> {
  readonly ticks: number;
  /** Tells it from a later process with the same id. */
  readonly started: number;
}

/** So many processes are read between two chances for a key. */
const AT_ONCE = 32;

/**
 * These files are made in memory, and reading them through Node's threads costs several times as much. A process may end
 * between two reads, and some systems hide files.
 */
function read(...path: string[]): string {
  try {
    return readFileSync(join(...path), 'utf8');
  } catch {
    return '';
  }
}

const field = (text: string, name: string): number =>
  Number(new RegExp(`^${name}:\\s+(\\d+)`, 'm').exec(text)?.[1] ?? 0);

export function readUsers(): Map<number, string> {
  const entries = read('/etc/passwd')
    .split('\n')
    .map((line) => line.split(':'));
  return new Map(entries.map(([name, , id]) => [Number(id), name]));
}

function readProcess(folder: string, users: ReadonlyMap<number, string>): CountedProcess[] {
  const [stat, status, command] = ['stat', 'status', 'cmdline'].map((file) => read(folder, file));
  // The name may itself hold spaces and brackets, so it runs to the last bracket.
  const [, pid, name, rest] = /^(\d+) \((.*)\) (.*)/s.exec(stat) ?? [];
  if (pid === undefined || status === '') return [];
  const fields = rest.split(' ');
  const uid = field(status, 'Uid');
  return [
    {
      pid: Number(pid),
      parent: Number(fields[1]),
      name: name.replace(/\s/g, ' '),
      command: command.replace(/[\0\s]+/g, ' ').trim() || `[${name}]`,
      user: users.get(uid) ?? String(uid),
      state: stateName(fields[0]),
      memory: field(status, 'VmRSS') * 1024,
      ticks: Number(fields[11]) + Number(fields[12]),
      started: Number(fields[19]),
    },
  ];
}

export async function readProcesses(proc: string, users: ReadonlyMap<number, string>): Promise<CountedProcess[]> {
  const pids = (await readdir(proc)).filter((name) => /^\d+$/.test(name));
  const found: CountedProcess[] = [];
  for (let at = 0; at < pids.length; at += AT_ONCE) {
    await nextTurn();
    found.push(...pids.slice(at, at + AT_ONCE).flatMap((pid) => readProcess(join(proc, pid), users)));
  }
  return found;
}

export function readSwap(proc: string): Usage | undefined {
  const text = read(proc, 'meminfo');
  const total = field(text, 'SwapTotal') * 1024;
  return total > 0 ? { total, used: total - field(text, 'SwapFree') * 1024 } : undefined;
}

/** The bytes that have ever passed all interfaces but the loopback. */
export function readTraffic(proc: string): { received: number; sent: number } | undefined {
  const lines = [...read(proc, 'net/dev').matchAll(/^ *(\S+?): *(\d.*)$/gm)];
  const counts = lines.filter(([, name]) => name !== 'lo').map(([, , rest]) => rest.split(/ +/).map(Number));
  const sum = (column: number): number => counts.reduce((total, row) => total + row[column], 0);
  return lines.length > 0 ? { received: sum(0), sent: sum(8) } : undefined;
}
