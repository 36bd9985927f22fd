import { delimiter, isAbsolute, join, resolve, sep } from 'node:path';
import { runCommand } from '@tessera/support';

/** Runs git in one folder, and gives its output. */
export type Git = (...args: string[]) => Promise<string>;

/** Most are set in a hook, and have git answer for another repository. `GIT_CONFIG` would hide filters from us. */
const FOREIGN_VARIABLES = /^(PATH|GIT_(DIR|COMMON_DIR|WORK_TREE|INDEX_FILE|OBJECT_DIRECTORY|CONFIG))$/i;

/** A relative entry of `PATH` would find a git that lies in the current folder. */
function searchPath(browsed: string): string[] {
  const folders = (process.env.PATH ?? '/usr/bin').split(delimiter).filter((folder) => isAbsolute(folder));
  const isInside = (folder: string): boolean => join(folder, sep).startsWith(join(resolve(browsed), sep));
  // Those inside come last and not never, since the browsed folder may be `/`.
  return folders.sort((a, b) => Number(isInside(a)) - Number(isInside(b)));
}

/** The settings in the output of `git config -z --list`. Of several with one name, the last holds. */
export function parseConfig(output: string): Map<string, string> {
  const records = output.split('\0').slice(0, -1);
  return new Map(records.map((record) => [record.split('\n', 1)[0], record.replace(/^[^\n]*\n?/, '')]));
}

/** The option that empties a setting. One that cannot be named on a command line stops us from running git at all. */
function emptied(name: string): string[] {
  if (name.includes('\ufffd')) throw new Error('The name of a git filter is not UTF-8.');
  // `-c` ends the name at its first `=`. The other way takes its value from a variable, and this one we have emptied.
  return name.includes('=') ? [`--config-env=${name}=GIT_ALLOW_PROTOCOL`] : ['-c', `${name}=`];
}

/**
 * A git for `status` and `ls-files` in `folder` that starts no program which a configuration names. The user's own
 * filters are off too, because they read the repository's settings: those of Git LFS can name programs.
 * It must not be let into submodules, each of which has a configuration of its own.
 */
export async function openGit(
  folder: string,
  browsed: string,
  signal: AbortSignal,
): Promise<{ git: Git; config: Map<string, string> }> {
  const folders = searchPath(browsed);
  const env = {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !FOREIGN_VARIABLES.test(name))),
    PATH: folders.join(delimiter),
    // A partial clone fetches what it lacks, with programs that it names. Older gits only know the second of these.
    GIT_NO_LAZY_FETCH: '1',
    GIT_ALLOW_PROTOCOL: '',
  };
  // Without locks the index is not written, which is when hooks run.
  const options = ['-C', folder, '--no-optional-locks', '--no-pager', ...emptied('core.fsmonitor')];
  const git: Git = (...args) => runCommand('git', [...options, ...args], { env, signal });
  const config = parseConfig(await git('config', '-z', '--list', '--includes'));
  for (const name of config.keys()) if (name.startsWith('filter.')) options.push(...emptied(name));
  return { git, config };
}
