// All that differs between operating systems and runtimes. Nothing else asks which one this is.
import { fstatSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

export type Variables = Readonly<Record<string, string | undefined>>;

export interface Platform {
  /** `unix` is any other, such as FreeBSD. */
  readonly name: 'linux' | 'macos' | 'windows' | 'unix';
  /** Whether it has signals, job control, terminals that are devices, and `/bin/sh`. */
  readonly isPosix: boolean;
  /** Whether raw mode passes on the terminal's escape sequences: pastes, mouse reports, modified keys and replies. */
  hasVtInput(): boolean;
  /** The file from which the user's keys are read, whatever stdin is. */
  readonly controllingTerminal: string;
  readonly defaultEditor: string;
  defaultShell(env: Variables): string;
  /** The folder for users' settings. */
  configFolder(env: Variables, home: string): string;
  /** The folder for users' caches, if the environment names their home. */
  cacheFolder(env: Variables): string | undefined;
  /** A path that opens a descriptor's terminal anew, if there is one. */
  pathOfTerminal(fd: number): string | undefined;
  /** The milliseconds since a descriptor's terminal was made, or `Infinity` if that cannot be known. */
  ageOfTerminal(fd: number): number;
}

const UNIX: Platform = {
  name: 'unix',
  isPosix: true,
  hasVtInput: () => true,
  controllingTerminal: '/dev/tty',
  defaultEditor: 'vi',
  defaultShell: (env) => env.SHELL || '/bin/sh',
  configFolder: (_env, home) => join(home, '.config'),
  cacheFolder: ({ HOME }) => HOME && join(HOME, '.cache'),
  pathOfTerminal: () => undefined,
  ageOfTerminal: () => Infinity,
};

const LINUX: Platform = {
  ...UNIX,
  name: 'linux',
  pathOfTerminal: (fd) => `/proc/self/fd/${fd}`,
  // Reads and writes move its other two times, but not this one. The clock may have been set back since.
  ageOfTerminal: (fd) => Math.abs(Date.now() - fstatSync(fd).ctimeMs),
};

const MACOS: Platform = {
  ...UNIX,
  name: 'macos',
  configFolder: (_env, home) => join(home, 'Library/Application Support'),
  cacheFolder: ({ HOME }) => HOME && join(HOME, 'Library/Caches'),
  // Its /dev/fd only duplicates a descriptor, so the device is looked up as ttyname(3) does.
  pathOfTerminal(fd) {
    const { rdev } = fstatSync(fd);
    return readdirSync('/dev')
      .filter((name) => /^tty(s\d+)?$/.test(name))
      .map((name) => `/dev/${name}`)
      .find((path) => statSync(path, { throwIfNoEntry: false })?.rdev === rdev);
  },
};

const WINDOWS: Platform = {
  name: 'windows',
  isPosix: false,
  // libuv asks the console for them from 1.51, which came with Node 22.17 and 24.2.
  hasVtInput: () => process.versions.uv.localeCompare('1.51', 'en', { numeric: true }) >= 0,
  controllingTerminal: '\\\\.\\CONIN$',
  defaultEditor: 'notepad',
  defaultShell: (env) => windowsVariable(env, 'ComSpec') || 'cmd.exe',
  configFolder: (env, home) => env.APPDATA ?? join(home, 'AppData', 'Roaming'),
  cacheFolder: (env) => env.LOCALAPPDATA,
  pathOfTerminal: () => undefined,
  ageOfTerminal: () => Infinity,
};

const PLATFORMS: Partial<Record<NodeJS.Platform, Platform>> = {
  linux: LINUX,
  android: LINUX,
  darwin: MACOS,
  win32: WINDOWS,
};

/** The operating system that this process runs on. */
export const platform = (): Platform => PLATFORMS[process.platform] ?? UNIX;

/** Windows ignores the case of a variable's name, which a copy of `process.env` does not. The last spelling holds. */
export function windowsVariable(env: Variables, name: string): string | undefined {
  return Object.entries(env).findLast(([each]) => each.toUpperCase() === name.toUpperCase())?.[1];
}

export interface JsRuntime {
  readonly name: 'node' | 'bun' | 'deno';
  readonly version: string;
}

/** The JavaScript runtime. Bun and Deno also give a version of Node, the one that they imitate. */
export function jsRuntime(): JsRuntime {
  const { bun, deno, node } = process.versions;
  if (bun) return { name: 'bun', version: bun };
  return deno ? { name: 'deno', version: deno } : { name: 'node', version: node };
}
