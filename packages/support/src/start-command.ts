// The one way in which commands are started. No shell reads them, so each argument arrives as it is.
import type { ChildProcess, SpawnOptions } from 'node:child_process';
import { join } from 'node:path';
import { type CommandPlace, findCommand } from './find-command.js';
import { platform, type Variables } from './platform.js';
import { batchArguments, quoteForProgram } from './windows-command-line.js';

/** Jest fails a test file that imports after its end, when a `FileTree` that was left mounted may still ask git. */
let childProcess: Promise<typeof import('node:child_process')> | undefined;

/** What to hand to the system. */
export interface Launch {
  readonly file: string;
  /** On Windows they are one line, quoted already. */
  readonly args: string[] | string;
  readonly env: Variables;
}

const systemProgram = (name: string): string => join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', name);

/** Of two spellings of a name, such as `Path` and `PATH`, a program would see either. */
const withOneSpelling = (env: Variables): Variables =>
  Object.fromEntries(new Map(Object.entries(env).map((entry) => [entry[0].toUpperCase(), entry])).values());

/** Finds a command and quotes its arguments. If it is missing, the error has the code `ENOENT`. */
export function resolveCommand(command: string, args: readonly string[], place: CommandPlace = {}): Launch {
  const { env = process.env } = place;
  const file = findCommand(command, place);
  if (file === undefined) {
    throw Object.assign(new Error(`The command "${command}" was not found, or is not executable.`), { code: 'ENOENT' });
  }
  if (platform().isPosix) return { file, args: [...args], env };
  if (!/\.(bat|cmd)$/i.test(file))
    return { file, args: args.map(quoteForProgram).join(' '), env: withOneSpelling(env) };
  return {
    // Not `ComSpec`, which may name a shell with other rules for quotes.
    file: systemProgram('cmd.exe'),
    args: batchArguments(file, args),
    env: withOneSpelling(env),
  };
}

export type StartOptions = CommandPlace & Pick<SpawnOptions, 'stdio' | 'detached' | 'windowsHide'>;

/** Starts a command, and resolves once it runs. `child_process` is only loaded then, as most apps start nothing. */
export async function startCommand(
  command: string,
  args: readonly string[],
  options: StartOptions = {},
): Promise<ChildProcess> {
  childProcess ??= import('node:child_process');
  const { spawn } = await childProcess;
  const { file, args: given, env } = resolveCommand(command, args, options);
  const child =
    typeof given === 'string'
      ? spawn(file, given ? [given] : [], { ...options, env, argv0: `"${file}"`, windowsVerbatimArguments: true })
      : spawn(file, given, { ...options, env });
  return new Promise((resolve, reject) => child.on('error', reject).once('spawn', () => resolve(child)));
}

/** Windows has no signal that a batch file could pass on to the program that it runs. */
async function stop(child: ChildProcess): Promise<void> {
  if (!platform().isPosix && child.exitCode === null)
    await runCommand(systemProgram('taskkill.exe'), ['/pid', `${child.pid}`, '/t', '/f']).catch(() => {});
  child.kill();
  for (const stream of child.stdio) stream?.destroy();
}

export interface RunOptions extends CommandPlace {
  readonly input?: string | Uint8Array;
  /** Ends the command. The promise rejects when it has ended, so that what it has made can be removed. */
  readonly signal?: AbortSignal;
  /** For a command that leaves a process behind, which would hold the output open. @default false */
  readonly ignoresOutput?: boolean;
}

const MAX_OUTPUT = 64 * 1024 * 1024;

/** Runs a command out of sight, and gives its output. If it fails, the error has its words, and its status as `code`. */
export async function runCommand(command: string, args: readonly string[], options: RunOptions = {}): Promise<string> {
  const { env, cwd, input, signal, ignoresOutput } = options;
  signal?.throwIfAborted();
  const output = ignoresOutput ? 'ignore' : 'pipe';
  const stdio: StartOptions['stdio'] = [input === undefined ? 'ignore' : 'pipe', output, output];
  const child = await startCommand(command, args, { env, cwd, stdio, windowsHide: true });
  const name = [command, ...args.slice(0, 1)].join(' ');
  let size = 0;
  const [stdout, stderr] = [child.stdout, child.stderr].map((stream) => {
    const chunks: Buffer[] = [];
    stream?.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size > MAX_OUTPUT) void stop(child);
      else chunks.push(chunk);
    });
    return chunks;
  });
  // One that ends without reading all of it tells why by its status.
  child.stdin?.on('error', () => {}).end(input);
  const abort = (): void => void stop(child);
  if (signal?.aborted) abort();
  signal?.addEventListener('abort', abort);
  const status = await new Promise((resolve) => child.once('close', (code, killer) => resolve(killer ?? code)));
  signal?.removeEventListener('abort', abort);
  signal?.throwIfAborted();
  if (size > MAX_OUTPUT) throw new Error(`${name} has written more than 64 MiB.`);
  if (status === 0) return Buffer.concat(stdout).toString();
  const reason = Buffer.concat(stderr).toString().trim() || `It ended with ${status}.`;
  throw Object.assign(new Error(`${name} has failed.\n${reason}`), { code: status });
}
