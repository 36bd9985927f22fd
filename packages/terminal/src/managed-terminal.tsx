import { useLatest, type WindowSize } from '@tessera/react';
import { type ReactNode, useInsertionEffect, useMemo, useState } from 'react';
import type { PtyCommand } from './pty/prepare-command.js';
import { type Pty, type PtyExit, spawnPty } from './pty/spawn-pty.js';
import { Terminal, type TerminalProps } from './terminal.js';
import { TerminalScreen } from './terminal-screen.js';

/** How the program of a `ManagedTerminal` is doing. */
export type TerminalStatus =
  | { readonly state: 'starting' }
  | { readonly state: 'ready'; readonly pid: number }
  | ({ readonly state: 'exited' } & PtyExit)
  | { readonly state: 'error'; readonly error: Error };

/** The props of `ManagedTerminal`. A change in the command, or in `scrollback`, starts it anew on a blank screen. */
export interface ManagedTerminalProps extends PtyCommand, Omit<TerminalProps, 'screen' | 'onInput'> {
  /** How many rows of history it keeps. @default 2000 */
  readonly scrollback?: number;
  /** While false, the program does not run. @default true */
  readonly autoStart?: boolean;
  /** Hears `starting`, and then `ready` and `exited`, or `error`. */
  readonly onStatus?: (status: TerminalStatus) => void;
}

/** One run of a program. */
interface Run {
  readonly screen: TerminalScreen;
  pty?: Pty;
  /** What has been typed before the program was there. */
  typedAhead: string;
}

/** Runs a program on a screen, and returns the function that ends it. Nothing is reported after that. */
function start(run: Run, command: PtyCommand, onStatus: (status: TerminalStatus) => void): () => void {
  const { screen } = run;
  let isStopped = false;
  const report = (status: TerminalStatus): void => (isStopped ? undefined : onStatus(status));

  const launch = async (): Promise<Pty | undefined> => {
    // By the time that the screen has loaded it has been laid out, so the program starts at its real size.
    await screen.write('');
    if (isStopped) return undefined;
    return spawnPty({ ...command, columns: screen.columns, rows: screen.rows, onData: (data) => screen.write(data) });
  };
  const follow = async (pty: Pty | undefined): Promise<void> => {
    if (!pty || isStopped) return pty?.kill();
    run.pty = pty;
    pty.resize(screen.columns, screen.rows);
    pty.write(run.typedAhead);
    report({ state: 'ready', pid: pty.pid });
    report({ state: 'exited', ...(await pty.exited) });
  };
  queueMicrotask(() => report({ state: 'starting' }));
  launch().then(follow, (error: Error) => report({ state: 'error', error }));

  return () => {
    isStopped = true;
    run.pty?.kill();
  };
}

/** Runs a program, by default the user's shell, in a terminal that takes its size from the layout. */
export function ManagedTerminal({
  command,
  args,
  cwd,
  env,
  scrollback,
  autoStart = true,
  onStatus,
  onResize,
  ...props
}: ManagedTerminalProps): ReactNode {
  // Arrays and objects written in place are new at every render, and only what they say should restart the program.
  const identity = JSON.stringify([command, args, cwd, Object.entries(env ?? {}), scrollback, autoStart]);
  const run = useMemo((): Run => ({ screen: new TerminalScreen({ scrollback }), typedAhead: '' }), [identity]);
  const [last, setLast] = useState<{ run: Run; status: TerminalStatus }>();
  const latest = useLatest(onStatus);

  // Other effects end when an Activity hides them, and a shell in a tab that is not showing has to live on.
  useInsertionEffect(() => {
    if (!autoStart) return undefined;
    return start(run, { command, args, cwd, env }, (status) => {
      setLast({ run, status });
      latest.current?.(status);
    });
  }, [run]);

  const status = last?.run === run ? last.status : undefined;
  const isOver = status?.state === 'exited' || status?.state === 'error';
  const notice = status?.state === 'error' ? status.error.message : undefined;
  const send = (data: string): void => {
    if (run.pty) run.pty.write(data);
    else run.typedAhead += data;
  };
  const resize = (size: WindowSize): void => {
    run.pty?.resize(size.columns, size.rows);
    onResize?.(size);
  };
  return (
    <Terminal
      {...props}
      screen={run.screen}
      onInput={autoStart && !isOver ? send : undefined}
      onResize={resize}
      placeholder={isOver ? notice : props.placeholder}
    />
  );
}
