import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findCommand } from '../../packages/support/src/find-command.js';
import { platform } from '../../packages/support/src/platform.js';
import { resolveCommand } from '../../packages/support/src/start-command.js';

// Read once, since some tests empty it to see what the product does without a program.
const env = { ...process.env };

const isOnPath = (name: string): boolean => findCommand(name, { env }) !== undefined;

/** Asks Dawn itself, so that a fault in our own search for an adapter is a failure and not a skip. */
function hasAdapter(): boolean {
  const script = `
    const { create } = await import('webgpu');
    for (const gpu of [create([]), create(['backend=opengles'])])
      if (await gpu.requestAdapter({ featureLevel: 'compatibility' }).catch(() => null)) console.log('found');
    process.kill(process.pid, 'SIGKILL');`;
  const env = { EGL_PLATFORM: 'surfaceless', ...process.env };
  return spawnSync(process.execPath, ['--input-type=module', '-e', script], { env }).stdout.includes('found');
}

/** With an empty cache, because npm answers from its cache when the registry does not. */
function reachesRegistry(): boolean {
  if (!isOnPath('npm')) return false;
  const cache = mkdtempSync(join(tmpdir(), 'tessera-'));
  const args = ['view', 'signal-exit', 'name', '--cache', cache, '--fetch-retries=0', '--fetch-timeout=20000'];
  const npm = resolveCommand('npm', [...args, '--no-update-notifier'], { env });
  const { status } = spawnSync(npm.file, [npm.args].flat(), { env: npm.env, windowsVerbatimArguments: true });
  rmSync(cache, { recursive: true, force: true });
  return status === 0;
}

/** What a test may need besides a program. */
const PROBES = new Map<string, () => boolean>([
  ['Linux', () => platform().name === 'linux'],
  ['EGL or a GPU', hasAdapter],
  ['the npm registry', reachesRegistry],
]);

const answers = new Map<string, boolean>();

/** Whether this machine has a program on its `PATH`, or one of the `PROBES`. */
export function has(name: string): boolean {
  if (!answers.has(name)) answers.set(name, (PROBES.get(name) ?? isOnPath)(name));
  return answers.get(name);
}

/**
 * Skips the running test unless this machine `has` all of these. In a `beforeAll` or a `beforeEach`, it skips each test
 * of the group. It works by throwing an error that jest/environment.cjs knows, so it must not be caught.
 */
export function needs(...names: string[]): void {
  const missing = [...new Set(names)].filter((name) => !has(name));
  if (missing.length > 0) throw Object.assign(new Error(`This needs ${missing.join(', ')}.`), { unmetNeeds: missing });
}

const TOOLS = /(?<![\w./$-])(bash|cat|head|od|seq|sh|sleep|stty|tail|tr|yes)(?![\w./=-])/g;

/** Skips the running test unless this machine has the common Unix tools that a shell command names. */
export const needsToolsOf = (command: string): void => needs(...(command.match(TOOLS) ?? []));
