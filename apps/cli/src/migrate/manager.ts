// Runs the project's own package manager.
import { once } from 'node:events';
import { runCommand, startCommand } from '@tessera/support';
import type { Project } from './project.js';

export async function majorVersionOf({ root, manager }: Project): Promise<number> {
  return Number.parseInt((await runCommand(manager, ['--version'], { cwd: root })).trim().split('\n').at(-1) ?? '', 10);
}

/** Under `CI`, pnpm and Yarn would refuse to change the lockfile, which is the very point here. */
export async function install({ root, manager }: Project): Promise<void> {
  const args = manager === 'pnpm' ? ['install', '--no-frozen-lockfile'] : ['install'];
  const env = { ...process.env, YARN_ENABLE_IMMUTABLE_INSTALLS: 'false' };
  console.log(`> ${manager} ${args.join(' ')}`);
  const [status] = await once(await startCommand(manager, args, { cwd: root, env, stdio: 'inherit' }), 'close');
  console.log();
  if (status !== 0) throw new Error(`${manager} install has failed. Its output is above.`);
}
