import { accessSync, constants, lstatSync, statSync } from 'node:fs';
import { delimiter, isAbsolute, resolve } from 'node:path';
import { platform, type Variables, windowsVariable } from './platform.js';

export interface CommandPlace {
  /** The variables that the command gets, whose `PATH` is searched. @default process.env */
  readonly env?: Variables;
  /** The folder that it runs in. @default the process's */
  readonly cwd?: string;
}

/** The rest of `PATHEXT` are documents, which Windows opens with whatever program is registered for them. */
const RUNNABLE = /\.(com|exe|bat|cmd)$/i;

function isProgram(path: string): boolean {
  try {
    // The aliases of Microsoft Store's apps are links that can be run but not followed.
    if (!platform().isPosix) return !lstatSync(path).isDirectory();
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function posixCandidates(command: string, env: Variables, cwd: string): string[] {
  const folders = command.includes('/') ? [''] : (env.PATH ?? '/bin:/usr/bin').split(delimiter);
  return folders.map((folder) => resolve(cwd, folder, command));
}

function windowsCandidates(command: string, env: Variables, cwd: string): string[] {
  const endings = (windowsVariable(env, 'PATHEXT') || '.COM;.EXE;.BAT;.CMD').toLowerCase().split(';');
  const names = [command, ...endings.map((ending) => command + ending)].filter((name) => RUNNABLE.test(name));
  // An entry may be in quotes, and can then hold a semicolon.
  const entries = (windowsVariable(env, 'PATH') ?? '').match(/(?:"[^"]*"|[^;])+/g) ?? [];
  const folders = /[\\/]/.test(command) || isAbsolute(command) ? [''] : entries;
  return folders.flatMap((folder) => names.map((name) => resolve(cwd, folder.replaceAll('"', ''), name)));
}

/**
 * The file that a command's name or path stands for. Windows' own search begins in the current folder, where anyone may
 * have left a `git.exe`. This one does not, just as PowerShell's.
 */
export function findCommand(command: string, { env = process.env, cwd = '.' }: CommandPlace = {}): string | undefined {
  return (platform().isPosix ? posixCandidates : windowsCandidates)(command, env, cwd).find(isProgram);
}
