// The only state that all apps share, because the process really has only one exit and one set of signals.
import { jsRuntime, platform } from '@tessera/support';
import { onExit } from 'signal-exit';
import { pause } from './device.js';

export interface ProcessClient {
  /** The event loop has run out of work. */
  idle(): void;
  /** The process ends when this returns. */
  exiting(bySignal: boolean): void;
  /** The process is about to be stopped, as by Ctrl+Z. */
  stopping(): void;
  continued(): void;
}

const clients = new Set<ProcessClient>();
let removeExitHook: (() => void) | undefined;

/** The latest app first, as it changed the terminal last. */
const latestFirst = (): ProcessClient[] => [...clients].reverse();

function onIdle(): void {
  for (const client of latestFirst()) client.idle();
}

/** What a shell of Unix would report for SIGBREAK, which is number 21. */
const BREAK_STATUS = 128 + 21;

/** Ctrl+Break is a signal of Windows even in raw mode, and one that `signal-exit` does not know. */
function onBreak(): void {
  if (process.listenerCount('SIGBREAK') === 1) process.exit(BREAK_STATUS);
}

/** Node's `exit` comes before it prints an error that nothing has caught. Bun's comes afterwards, and Deno's not at all. */
function onUncaught(): void {
  if (process.listenerCount('uncaughtException') > 0) return;
  for (const client of latestFirst()) client.exiting(false);
}

/** Bun does not tell `uncaughtExceptionMonitor` of a rejection. */
function onRejection(reason: unknown): void {
  if (process.listenerCount('unhandledRejection') === 1) throw reason;
}

/** Deno stops itself from another thread, within this many milliseconds. The time for which it is stopped counts too. */
const DENO_STOP_TIME = 500;

const onStopSignal = (): void => stopProcess(process.pid);

/** Stops the process as a shell's job control does, with the terminal restored. A `target` of 0 is its whole group. */
export function stopProcess(target = 0): void {
  if (!platform().isPosix || clients.size === 0) return;
  for (const client of latestFirst()) client.stopping();
  process.off('SIGTSTP', onStopSignal);
  // This returns when the process is continued, or at once if it has no shell to continue it.
  process.kill(target, 'SIGTSTP');
  if (jsRuntime().name === 'deno') pause(DENO_STOP_TIME);
  process.on('SIGTSTP', onStopSignal);
  for (const client of clients) client.continued();
}

/** Has a client told of what happens to the process, until the result is called. */
export function watchProcess(client: ProcessClient): () => void {
  if (clients.size === 0) {
    removeExitHook = onExit((_code, signal) => {
      for (const each of latestFirst()) each.exiting(signal !== null);
    });
    process.on('beforeExit', onIdle);
    if (platform().isPosix) process.on('SIGTSTP', onStopSignal);
    else process.on('SIGBREAK', onBreak);
    if (jsRuntime().name !== 'node') process.on('uncaughtExceptionMonitor', onUncaught);
    if (jsRuntime().name === 'bun') process.on('unhandledRejection', onRejection);
  }
  clients.add(client);
  return () => {
    if (!clients.delete(client) || clients.size > 0) return;
    removeExitHook?.();
    process.off('beforeExit', onIdle).off('SIGTSTP', onStopSignal).off('SIGBREAK', onBreak);
    process.off('uncaughtExceptionMonitor', onUncaught).off('unhandledRejection', onRejection);
  };
}
