import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { basename, isAbsolute, join, sep } from 'node:path';

/** Git's output with one character for each byte, so that names and patches in any encoding go back unchanged. */
export type Bytes = string;
export const toText = (bytes: Bytes): string => Buffer.from(bytes, 'latin1').toString();
export const toBytes = (text: string): Bytes => Buffer.from(text).toString('latin1');

export interface Repository {
  readonly root: string;
  readonly gitDir: string;
  /** Runs git, without a shell. It rejects with git's own words. */
  readonly git: (args: string[], options?: { input?: Bytes; signal?: AbortSignal }) => Promise<Bytes>;
}

// Looking takes no lock from another git, and starts no monitor that the repository names.
const SETTINGS = '--no-optional-locks -c core.fsmonitor=false -c status.renames=true -c push.autoSetupRemote';

/** Windows would look in the current folder first, where a repository may have brought a `git.exe` of its own. */
export function findProgram(name: string): string {
  if (sep === '/' || basename(name) !== name) return name;
  const folders = (process.env.PATH ?? '').replaceAll('"', '').split(';').filter(isAbsolute);
  const path = folders.map((folder) => join(folder, name.replace(/(\.exe)?$/i, '.exe'))).find(existsSync);
  if (path === undefined) throw new Error(`There is no program "${name}" in PATH.`);
  return path;
}

function gitIn(folder: string): Repository['git'] {
  const git = findProgram('git');
  const env = { ...process.env, GIT_EDITOR: 'true' };
  return (args, { input = '', signal } = {}) =>
    new Promise((resolve, reject) => {
      const options = { env, signal, encoding: 'latin1', maxBuffer: 64 * 2 ** 20 } as const;
      const child = execFile(git, ['-C', folder, ...SETTINGS.split(' '), ...args], options, (error, out, complaint) => {
        // A comparison of two files also ends with 1 if they differ.
        if (!error || (error.code === 1 && args.includes('--no-index') && out !== '')) resolve(out);
        else if (error.code === 'ERR_CHILD_PROCESS_STDIO_MAXBUFFER') reject(new Error('Too large: more than 64 MiB.'));
        else reject(new Error((typeof error.code === 'number' && toText(complaint + out).trim()) || error.message));
      });
      // A git that ends before it has read its input says why by its status.
      child.stdin?.on('error', () => {}).end(input, 'latin1');
    });
}

export async function openRepository(folder: string): Promise<Repository> {
  const ask = async (what: string): Promise<string> => toText(await gitIn(folder)(['rev-parse', what])).slice(0, -1);
  const [root, gitDir] = await Promise.all([ask('--show-toplevel'), ask('--absolute-git-dir')]);
  return { root, gitDir, git: gitIn(root) };
}
