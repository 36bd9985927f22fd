import { execFile } from 'node:child_process';
import { basename } from 'node:path';
import { promisify } from 'node:util';
import { type ProcessInfo, stateName } from './source.js';

const COLUMNS = ['pid', 'ppid', 'pcpu', 'rss', 'state', 'user', 'comm'];
const LINE = /^ *(\d+) +(\d+) +([\d.]+) +(\d+) +(\S+) +(\S+) +(.+)$/gm;

/** The processes on a system without /proc, such as macOS. */
export async function readPs(): Promise<ProcessInfo[]> {
  const args = ['-A', ...COLUMNS.flatMap((name) => ['-o', `${name}=`])];
  // Other locales write decimal commas.
  const options = { env: { ...process.env, LC_ALL: 'C' }, maxBuffer: 2 ** 26 };
  const { stdout } = await promisify(execFile)('ps', args, options);
  return Array.from(stdout.matchAll(LINE), ([, pid, parent, cpu, kilobytes, state, user, command]) => ({
    pid: Number(pid),
    parent: Number(parent),
    name: basename(command),
    command,
    user,
    state: stateName(state),
    cpu: Number(cpu),
    memory: Number(kilobytes) * 1024,
  }));
}
