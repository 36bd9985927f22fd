import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';
import type { Environment } from '@tessera/react';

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
  readonly args: string[];
  readonly cwd: string;
  readonly env: Record<string, string>;
}

/** These describe the terminal around the app, and would make the program use features that this one lacks. */
const OUTER_TERMINAL =
  /^(COLUMNS|LINES|TERMCAP|TERM_PROGRAM.*|TMUX|TMUX_PANE|STY|WINDOW|WINDOWID|VTE_VERSION|WT_SESSION|LC_TERMINAL.*|(KITTY|WEZTERM|ITERM|GHOSTTY|KONSOLE)_.*)$/;
const IS_WINDOWS = process.platform === 'win32';

function environmentWith(changes: Environment = {}): Record<string, string> {
  const inherited = Object.entries(process.env).filter(([name]) => !OUTER_TERMINAL.test(name));
  const all = { ...Object.fromEntries(inherited), TERM: 'xterm-256color', COLORTERM: 'truecolor', ...changes };
  return Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined));
}

function isUsable(path: string, kind: 'isFile' | 'isDirectory'): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path)[kind]();
  } catch {
    return false;
  }
}

/** Fills in the defaults, and throws if it cannot run. Left to the PTY, that would only show as exit code 1. */
export function prepareCommand(given: PtyCommand): Prepared {
  const env = environmentWith(given.env);
  const command = given.command ?? (IS_WINDOWS ? process.env.ComSpec || 'cmd.exe' : env.SHELL || '/bin/sh');
  const cwd = resolve(given.cwd ?? '.');
  if (!isUsable(cwd, 'isDirectory')) throw new Error(`The folder "${cwd}" does not exist, or cannot be entered.`);
  const folders = command.includes('/') ? [''] : (env.PATH ?? '/bin:/usr/bin').split(delimiter);
  // Windows has rules of its own for the search, and its PTY does report a failure.
  if (!IS_WINDOWS && !folders.some((folder) => isUsable(resolve(cwd, folder, command), 'isFile'))) {
    const hint = /\s/.test(command) ? ' Its arguments belong in `args`.' : '';
    throw new Error(`The command "${command}" was not found, or is not executable.${hint}`);
  }
  return { command, args: [...(given.args ?? [])], cwd, env };
}
