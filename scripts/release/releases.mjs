import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../steps/task.mjs';

/** The released commits. Each is checked for ever, so a release adds a line and none is taken away. */
export const RELEASES = ['753ab67a7c0c4e63883094839c22a10d8d19a153'];

/**
 * @typedef {object} Release
 * @property {string} name The short form of its commit.
 * @property {string} folder Its files, installed and built.
 * @property {string[]} files The paths that git has for it.
 * @property {string} scratch An empty folder in today's package, where `tessera-tui` means today's build.
 */

/** @param {string[]} args */
const git = (...args) => execFileSync('git', args, { cwd: root, maxBuffer: 1 << 30, stdio: 'pipe' });

/**
 * Takes a release out of git, and builds it with its own scripts and lockfile. The result is kept in `.cache`.
 * @param {string} commit
 * @returns {Release}
 */
export function buildRelease(commit) {
  const name = commit.slice(0, 7);
  if (spawnSync('git', ['cat-file', '-e', `${commit}^{commit}`], { cwd: root }).status !== 0) {
    throw new Error(
      `git cannot find the released commit ${name}. This check needs a clone with its history: in a shallow one, run \`git fetch --unshallow\`.`,
    );
  }
  const folder = join(root, '.cache/releases', name);
  const stamp = join(folder, '.cache/complete');
  if (!existsSync(stamp)) {
    console.error(`Building the release ${name}, once.`);
    empty(folder);
    execFileSync('tar', ['-x'], { cwd: folder, input: git('archive', commit) });
    for (const script of ['scripts/setup.mjs', 'scripts/build.mjs'])
      execFileSync(process.execPath, [script], { cwd: folder, stdio: 'pipe' });
    writeFileSync(stamp, '');
  }
  const files = git('ls-tree', '-rz', '--name-only', commit).toString().split('\0').filter(Boolean);
  return { name, folder, files, scratch: empty(join(root, '.cache/check-release', name)) };
}

/**
 * Makes a folder, or clears it, and returns its path.
 * @param {string} folder
 */
export function empty(folder) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  return folder;
}
