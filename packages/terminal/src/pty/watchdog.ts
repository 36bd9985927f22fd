import { spawn } from 'node:child_process';
import { platform } from '@tessera/support';

// `read` returns when the app's end of the pipe closes, however the app has ended.
const SCRIPT = 'read _; kill -s HUP "$1" && command -p sleep "$2" && kill -s 0 "$1" && kill -s KILL -- "-$1"';

/**
 * Ends a program if the app's process ends first: a hang-up, and after some seconds a kill. Returns the function that
 * calls this off. It takes a process of its own, as an exit hook can neither wait nor run after SIGKILL.
 */
export function startWatchdog(pid: number, graceSeconds: number): () => void {
  // Windows ends the programs of a console that closes.
  if (!platform().isPosix) return () => {};
  const watchdog = spawn('/bin/sh', ['-c', SCRIPT, 'tessera-watchdog', String(pid), String(graceSeconds)], {
    cwd: '/',
    env: {},
    // Signals for the app's group, such as Ctrl+C's, must not reach it.
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  // Without a shell, the program still gets the hang-up of its PTY.
  watchdog.on('error', () => {}).unref();
  return () => void watchdog.kill('SIGKILL');
}
