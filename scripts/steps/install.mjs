import { join } from 'node:path';
import { members, runNpm, unlessFresh } from './task.mjs';

// pnpm 11 and corepack do not run on Node 20.
const PNPM = 'pnpm@10.34.10';

/** Installs the workspace's dependencies, unless they match the manifests already. */
export function install() {
  const manifests = [...members('packages'), ...members('apps'), 'test', '.'].map((folder) =>
    join(folder, 'package.json'),
  );
  const inputs = [...manifests, 'pnpm-lock.yaml', 'pnpm-workspace.yaml'];
  return unlessFresh({ name: 'install', inputs, output: 'node_modules/.modules.yaml' }, () =>
    // Progress goes to stderr, which keeps stdout for what was asked for.
    runNpm('npx', ['-y', PNPM, 'install', '--ignore-scripts', '--config.confirmModulesPurge=false'], {
      stdio: ['ignore', 2, 2],
    }),
  );
}
