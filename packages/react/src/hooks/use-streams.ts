import { useMemo } from 'react';
import { type Runtime, useRuntime } from '../app/runtime.js';

/** What `useStdin` gives. */
export interface StdinProps {
  readonly stdin: NodeJS.ReadableStream;
  /** Says that the component reads `stdin` itself, or no longer does. Raw mode, once on, stays until the app ends. */
  readonly setRawMode: (isEnabled: boolean) => void;
  /** Whether there is a terminal to read keys from. */
  readonly isRawModeSupported: boolean;
}

/** What `useStdout` gives. */
export interface StdoutProps {
  readonly stdout: NodeJS.WritableStream;
  /** Writes text above the app, without breaking its frame. */
  readonly write: (text: string) => void;
}

/** What `useStderr` gives. */
export interface StderrProps {
  readonly stderr: NodeJS.WritableStream;
  /** Writes text to stderr, without breaking the app's frame. */
  readonly write: (text: string) => void;
}

// One for each app, since raw mode may be turned on by one component and off by another.
const stdins = new WeakMap<Runtime, StdinProps>();

function createStdin({ terminal, modes }: Runtime): StdinProps {
  const releases: (() => void)[] = [];
  return {
    stdin: terminal.input.stdin,
    isRawModeSupported: terminal.input.isTerminal,
    setRawMode(isEnabled): void {
      if (!isEnabled) releases.pop()?.();
      else {
        releases.push(modes.add('raw'));
        terminal.input.stdin.setEncoding?.('utf8');
        terminal.listen();
      }
    },
  };
}

/** The app's input stream, for a component that reads bytes instead of keys. */
export function useStdin(): StdinProps {
  const runtime = useRuntime();
  const stdin = stdins.get(runtime) ?? createStdin(runtime);
  stdins.set(runtime, stdin);
  return stdin;
}

/** The stream that the app draws on. */
export function useStdout(): StdoutProps {
  const { settings, print } = useRuntime();
  return useMemo(() => ({ stdout: settings.stdout, write: print }), [settings, print]);
}

/** The app's error stream. */
export function useStderr(): StderrProps {
  const { settings, printError } = useRuntime();
  return useMemo(() => ({ stderr: settings.stderr, write: printError }), [settings, printError]);
}
