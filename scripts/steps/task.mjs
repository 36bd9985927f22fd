// The scripts run on bare Node before anything is installed, so they are JavaScript, typed by JSDoc.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/**
 * The folders of the workspace's packages or apps, relative to the root.
 * @param {'packages' | 'apps'} group
 * @returns {string[]}
 */
export function members(group) {
  return readdirSync(join(root, group))
    .map((name) => join(group, name))
    .filter((folder) => existsSync(join(root, folder, 'package.json')));
}

/**
 * Every file below a folder but the tests, relative to the root.
 * @param {string} folder
 * @returns {string[]}
 */
export function sources(folder) {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    if (entry.isDirectory()) return sources(join(folder, entry.name));
    return entry.name.includes('.test.') ? [] : [join(folder, entry.name)];
  });
}

/**
 * Does some work, unless it was last done with the same inputs and its output is still there.
 * @param {{ name: string, inputs: string[], output: string }} task
 * @param {() => void | Promise<void>} work
 */
export async function unlessFresh({ name, inputs, output }, work) {
  const fingerprint = () => {
    const hash = createHash('sha1');
    for (const file of inputs) {
      if (existsSync(join(root, file))) hash.update(file).update(readFileSync(join(root, file)));
    }
    return hash.digest('hex');
  };
  const stamp = join(root, '.cache', `${name}.stamp`);
  if (existsSync(join(root, output)) && existsSync(stamp) && readFileSync(stamp, 'utf8') === fingerprint()) return;
  rmSync(stamp, { force: true });
  await work();
  mkdirSync(dirname(stamp), { recursive: true });
  writeFileSync(stamp, fingerprint());
}

/**
 * Runs a command at the root, and ends this process with its status if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function run(command, args, options) {
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: 'inherit', ...options });
  if (error) console.error(`Cannot run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * Runs `npm` or `npx` in the same way. On Windows they are batch files, which only a shell starts, so their script is run.
 * @param {'npm' | 'npx'} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function runNpm(command, args, options) {
  const script = join(dirname(process.execPath), `node_modules/npm/bin/${command}-cli.js`);
  if (existsSync(script)) run(process.execPath, [script, ...args], options);
  else run(command, args, options);
}
