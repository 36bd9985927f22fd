import { platform } from '@tessera/support';
import { openChannel } from './channel.js';
import { loadPty } from './load-pty.js';
import { type PtyCommand, prepareCommand } from './prepare-command.js';
import { startWatchdog } from './watchdog.js';
import { openWindowsChannel } from './windows-channel.js';

/** The options of `spawnPty`. */
export interface SpawnPtyOptions extends PtyCommand {
  /** @default 80 */
  readonly columns?: number;
  /** @default 24 */
  readonly rows?: number;
  /** Gets the output. Return a promise, as `screen.write` does, and the program is held back while too many are open. */
  readonly onData: (data: string) => unknown;
}

/** How a program has ended. */
export interface PtyExit {
  /** Its exit code, or, as in a shell, 128 plus the number of the signal that ended it. */
  readonly code: number;
  /** The number of that signal. */
  readonly signal: number | undefined;
}

/** A program that runs in a pseudo-terminal. Once it has ended, the methods do nothing. */
export interface Pty {
  /** The id of its process. */
  readonly pid: number;
  /** Resolves when it has ended, and `onData` has dealt with all its output. */
  readonly exited: Promise<PtyExit>;
  /** Sends it input. This never blocks. */
  write(data: string): void;
  /** Tells it of a new size. One with no cells is ignored. */
  resize(columns: number, rows: number): void;
  /** Hangs up, as closing a terminal's window does. If it still runs a second later, it is killed. */
  kill(): void;
}

// Characters that may wait for `onData`. All of them are parsed before the effect of a Ctrl+C shows, so they are few.
const PAUSE_AT = 64 * 1024;
const RESUME_AT = 32 * 1024;
const GRACE_SECONDS = 1;

const isLength = (cells: number): boolean => cells >= 1 && cells <= 0xffff;

/** Starts a program in a pseudo-terminal. It rejects if the command, the folder or the PTY package is missing. */
export async function spawnPty({ columns = 80, rows = 24, onData, ...given }: SpawnPtyOptions): Promise<Pty> {
  const spawn = await loadPty();
  const { command, args, cwd, env } = prepareCommand(given);
  const size = isLength(columns) && isLength(rows) ? { cols: Math.floor(columns), rows: Math.floor(rows) } : {};
  const child = spawn(command, args, { cwd, env, ...size });
  const stopWatching = startWatchdog(child.pid, GRACE_SECONDS);

  let waiting = 0;
  let lastWrite: unknown;
  const channel = (platform().isPosix ? openChannel : openWindowsChannel)(child, (data) => {
    const result = onData(data);
    if (!(result instanceof Promise)) return;
    waiting += data.length;
    if (waiting >= PAUSE_AT) child.pause();
    lastWrite = result.finally(() => {
      waiting -= data.length;
      if (waiting <= RESUME_AT) child.resume();
    });
  });

  let hasEnded = false;
  let killing: NodeJS.Timeout | undefined;
  const exited = new Promise<PtyExit>((resolve) => {
    child.onExit(async ({ exitCode, signal }) => {
      hasEnded = true;
      stopWatching();
      clearTimeout(killing);
      await lastWrite;
      // Windows may close the output of a program that it has killed before it tells the code.
      resolve({ code: signal ? 128 + signal : (exitCode ?? 1), signal: signal || undefined });
    });
  });

  const forceEnd = (): void => {
    try {
      channel.kill();
    } catch {
      // It has ended, and the news is on its way.
    }
  };
  return {
    pid: child.pid,
    exited,
    write(data) {
      if (!hasEnded) channel.write(data);
    },
    resize(newColumns, newRows) {
      if (!hasEnded && channel.isOpen() && isLength(newColumns) && isLength(newRows))
        child.resize(Math.floor(newColumns), Math.floor(newRows));
    },
    kill() {
      if (hasEnded || killing) return;
      channel.hangUp();
      killing = setTimeout(forceEnd, GRACE_SECONDS * 1000);
    },
  };
}
