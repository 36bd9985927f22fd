import { accessSync, constants, statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Environment } from '@tessera/react';
import { platform, resolveCommand, TERMINAL_VARIABLES } from '@tessera/support';

/** A program to run, and where. */
export interface PtyCommand {
  /** A name to look for in `PATH`, or a path. No shell reads it. @default the user's shell */
  readonly command?: string;
  /** Its arguments, which reach it exactly as they are. @default none */
  readonly args?: readonly string[];
  /** The folder to run it in. @default the app's */
  readonly cwd?: string;
  /** Variables to add to the app's own. `undefined` removes one. @default none */
  readonly env?: Environment;
}

interface Prepared {
  readonly command: string;
  /** On Windows they are one line. */
  readonly args: string[] | string;
  readonly cwd: string;
  readonly env: Environment;
}

function environmentWith(changes: Environment = {}): Environment {
  const inherited = Object.entries(process.env).filter(([name]) => !TERMINAL_VARIABLES.test(name));
  return { ...Object.fromEntries(inherited), TERM: 'xterm-256color', COLORTERM: 'truecolor', ...changes };
}

function canEnter(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** Fills in the defaults, and throws if it cannot run. Left to the PTY, that would only show as exit code 1. */
export function prepareCommand(given: PtyCommand): Prepared {
  const env = environmentWith(given.env);
  const command = given.command ?? platform().defaultShell(env);
  const cwd = resolve(given.cwd ?? '.');
  if (!canEnter(cwd)) throw new Error(`The folder "${cwd}" does not exist, or cannot be entered.`);
  try {
    const { file, args, env: all } = resolveCommand(command, given.args ?? [], { env, cwd });
    const defined = Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined));
    // A program of Unix is told the name that it was started by, and puts that in its messages.
    return { command: platform().isPosix ? command : file, args, cwd, env: defined };
  } catch (error) {
    const failure = error as NodeJS.ErrnoException;
    if (failure.code === 'ENOENT' && /\s/.test(command)) failure.message += ' Its arguments belong in `args`.';
    throw failure;
  }
}
