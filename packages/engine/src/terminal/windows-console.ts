// Where a console of Windows is not a terminal of Unix.
import { fstatSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import { isatty } from 'node:tty';
import { platform } from '@tessera/support';
import type { Environment } from './capabilities.js';

/** Whether the process has a console that nobody sees, as one does that is started with pipes alone. */
export const hasHiddenConsole = (): boolean => platform().name === 'windows' && ![0, 1, 2].some((fd) => isatty(fd));

function isPipe(fd: number): boolean {
  try {
    const stats = fstatSync(fd);
    // `isFIFO` is never true on Windows.
    return !stats.isFile() && !stats.isCharacterDevice();
  } catch {
    return false;
  }
}

/** Whether this is the window of Git Bash, MSYS2 or Cygwin without ConPTY, where pipes stand in for the terminal. */
export const isMinttyWithoutConsole = ({ TERM_PROGRAM, MSYS = '' }: Environment): boolean =>
  TERM_PROGRAM === 'mintty' && !MSYS.includes('enable_pcon') && hasHiddenConsole() && [0, 1, 2].every(isPipe);

export const NO_CONSOLE_MESSAGE =
  'This app needs keys, but Git Bash has given it no console. Put "winpty" before the command, or use Windows Terminal.';

/** It ends with the terminal's attributes, which are the last answer to any question. */
const READER = `
const end = () => process.exit();
let all = '';
process.stdin.setRawMode(true).on('data', (bytes) => {
  require('node:fs').writeSync(1, bytes);
  if (/\\x1b\\[\\?[\\d;]*c/.test(all += bytes)) end();
});
setTimeout(() => setImmediate(end), Number(process.argv[1]));`;
/** The milliseconds that the reader may take to start. */
const START_TIMEOUT = 5000;

/**
 * Reads a console without the event loop. Such a read cannot be given a time limit or be called off, even on another
 * thread, so another process does it. The result is empty if nothing came, or if the app is an executable of its own.
 */
export function readConsoleBlocking(fd: number, timeout: number): Buffer {
  if (!/^node(\.exe)?$/i.test(basename(process.execPath))) return Buffer.alloc(0);
  const { spawnSync }: typeof import('node:child_process') = createRequire(process.execPath)('node:child_process');
  const { stdout } = spawnSync(process.execPath, ['-e', READER, `${timeout}`], {
    stdio: [fd, 'pipe', 'ignore'],
    env: { ...process.env, NODE_OPTIONS: '' },
    timeout: Math.ceil(timeout) + START_TIMEOUT,
  });
  return stdout ?? Buffer.alloc(0);
}
