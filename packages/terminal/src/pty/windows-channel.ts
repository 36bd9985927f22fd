import type { Socket } from 'node:net';
import type { IPty } from '@lydell/node-pty';
import type { Channel } from './channel.js';

/** What node-pty's terminals have on Windows, beyond their types. */
interface WindowsPty extends IPty {
  readonly _agent?: {
    /** It is known a second before `onExit`, which waits for the last output. */
    readonly exitCode?: number;
    readonly inSocket?: Socket;
    readonly _conoutSocketWorker?: { dispose(): void };
  };
}

/**
 * Connects to a ConPTY. node-pty keeps a thread and a pipe for each, and only frees them if it ends the program itself,
 * so one that ends of its own accord would keep the app's process running.
 */
export function openWindowsChannel(pty: WindowsPty, onData: (data: string) => void): Channel {
  const agent = pty._agent;
  const isOpen = (): boolean => agent?.exitCode === undefined;
  pty.onData(onData);
  // Keys may be on their way as the program ends.
  agent?.inSocket?.on('error', () => {});
  pty.onExit(() => {
    agent?._conoutSocketWorker?.dispose();
    agent?.inSocket?.destroy();
  });
  return {
    isOpen,
    write(data) {
      if (isOpen()) pty.write(data);
    },
    hangUp() {
      // For a program that has ended, node-pty's helper prints a stack trace over the app.
      if (isOpen()) pty.kill();
    },
    kill() {
      // Its id may be another's by now.
      if (isOpen()) process.kill(pty.pid);
    },
  };
}
