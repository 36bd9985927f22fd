// Runs the project's own package manager.
import { once } from 'node:events';
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { runCommand, startCommand } from '@tessera/support';
import type { Project } from './project.js';
import { writeSetting } from './settings.js';
import { STAND_IN } from './stand-in.js';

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

/** In a workspace, npm would keep its link to the stand-in that has gone, and offer that to packages which need Ink. */
export function forgetLink(root: string): void {
  const link = join(root, 'node_modules/ink');
  if (!existsSync(link)) rmSync(link, { force: true });
  for (const file of ['package-lock.json', 'npm-shrinkwrap.json'].filter((name) => existsSync(join(root, name))))
    for (const entry of ['node_modules/ink', STAND_IN])
      writeSetting(root, { file, keys: ['packages', entry] }, undefined);
}
