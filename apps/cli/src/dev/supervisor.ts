// A process cannot forget its modules, timers and servers, so the app runs in a child that can be replaced.
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { rmSync, writeFileSync } from 'node:fs';
import { constants, tmpdir } from 'node:os';
import { join } from 'node:path';
import { jsRuntime, platform } from '@tessera/support';
import { contentOf } from '../loader/files.js';

const VARIABLE = 'TESSERA_DEV_CHILD';
const ORPHAN_CHECK_INTERVAL = 1000;

interface Handover {
  /** Where the child leaves its reason if it ends in order to be started again. */
  readonly path: string;
  readonly reason?: string;
}

export interface Supervisor {
  /** Why the process before this one has asked for a restart. */
  readonly reason: string | undefined;
  restart(reason: string): never;
}

/** In the child, the way to its supervisor. */
export function findSupervisor(): Supervisor | undefined {
  const text = process.env[VARIABLE];
  if (text === undefined) return undefined;
  delete process.env[VARIABLE];
  const { path, reason }: Handover = JSON.parse(text);
  const parent = process.ppid;
  // SIGKILL cannot be passed on.
  setInterval(() => process.ppid === parent || process.kill(process.pid), ORPHAN_CHECK_INTERVAL).unref();
  return {
    reason,
    restart(why) {
      writeFileSync(path, why);
      process.exit();
    },
  };
}

/** Runs this command again in a child, as often as that asks for, and then ends as the last one has. */
export async function supervise(): Promise<never> {
  const path = join(tmpdir(), `tessera-dev-${randomUUID()}`);
  const { isPosix } = platform();
  const signals: NodeJS.Signals[] = isPosix ? ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGUSR2'] : ['SIGINT', 'SIGBREAK'];
  const options = jsRuntime().name === 'deno' ? ['run', '--allow-all'] : process.execArgv;
  // The debugger's port is the child's.
  if (options.some((option) => option.startsWith('--inspect'))) (await import('node:inspector')).close();

  for (let reason: string | undefined; ; ) {
    const env = { ...process.env, [VARIABLE]: JSON.stringify({ path, reason } satisfies Handover) };
    const child = spawn(process.execPath, [...options, ...process.argv.slice(1)], { stdio: 'inherit', env });
    // On Windows the console tells the child too, and `kill` would end it at once.
    const forward = (signal: NodeJS.Signals): unknown => isPosix && child.kill(signal);
    for (const signal of signals) process.on(signal, forward);
    const [code, signal] = (await once(child, 'exit')) as [number | null, NodeJS.Signals | null];
    for (const each of signals) process.off(each, forward);
    reason = contentOf(path);
    rmSync(path, { force: true });
    if (reason !== undefined) continue;
    if (signal && isPosix) process.kill(process.pid, signal);
    process.exit(signal ? 128 + constants.signals[signal] : code);
  }
}
