// Runs the project's own package manager.
import { once } from 'node:events';
import { runCommand, startCommand } from '@tessera/support';
import type { Project } from './project.js';

export async function majorVersionOf({ root, manager }: Project): Promise<number> {
  return Number.parseInt((await runCommand(manager, ['--version'], { cwd: root })).trim().split('\n').at(-1) ?? '', 10);
}

async function run({ root, manager }: Project, ...args: string[]): Promise<void> {
  const env = { ...process.env, YARN_ENABLE_IMMUTABLE_INSTALLS: 'false' };
  console.log(`> ${manager} ${args.join(' ')}`);
  const [status] = await once(await startCommand(manager, args, { cwd: root, env, stdio: 'inherit' }), 'close');
  console.log();
  if (status !== 0) throw new Error(`${manager} ${args[0]} has failed. Its output is above.`);
}

/** Under `CI`, pnpm and Yarn would refuse to change the lockfile, which is the very point here. */
export const install = (project: Project): Promise<void> =>
  run(project, 'install', ...(project.manager === 'pnpm' ? ['--no-frozen-lockfile'] : []));

/** npm does not apply a new override to what it has already locked for a workspace's packages, unless it is named. */
export const applyOverrides = (project: Project): Promise<void> => run(project, 'update', 'ink', 'react');
