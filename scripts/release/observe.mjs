// A probe is a program that uses the package as an app would, and notes what it sees. Each runs on both builds.
import { execFile } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { isDeepStrictEqual, promisify } from 'node:util';
import { root, sources, unlessFresh } from '../steps/task.mjs';
import { PAGE } from './corrections.mjs';
import { empty } from './releases.mjs';

const PROBES = 'scripts/release/probes';
const CORPUS = 'scripts/release/corpus';
const TIMEOUT = 300_000;

/** @typedef {import('./probes/run.mjs').Notes} Notes */

/**
 * Runs a probe from a folder inside a package, where `tessera-tui` means that package's build.
 * @param {string} probe
 * @param {string} folder
 * @param {import('./probes/run.mjs').Inputs} inputs
 */
async function runProbe(probe, folder, inputs) {
  cpSync(join(root, PROBES), empty(folder), { recursive: true });
  const env = { ...process.env, NODE_ENV: 'production', XDG_CONFIG_HOME: join(folder, 'config') };
  const args = ['run.mjs', probe, JSON.stringify(inputs)];
  await promisify(execFile)(process.execPath, args, { cwd: folder, env, timeout: TIMEOUT });
}

/** @type {(folder: string) => Notes} */
const notesIn = (folder) => JSON.parse(readFileSync(join(folder, 'notes.json'), 'utf8'));

/** @type {(old: any, now: any, path?: string) => string} The first place in which two values differ. */
function difference(old, now, path = '') {
  if (!old || !now || typeof old !== 'object' || typeof now !== 'object')
    return `${path} was ${JSON.stringify(old) ?? 'not set'}, and is now ${JSON.stringify(now) ?? 'not set'}`;
  const key = Object.keys({ ...old, ...now }).find((each) => !isDeepStrictEqual(old[each], now[each]));
  return key === undefined ? `${path} has another type` : difference(old[key], now[key], `${path} ${key}`);
}

/**
 * All that a probe notes in the release must be there today, with the same value.
 * @param {string} probe
 * @param {import('./releases.mjs').Release} release
 * @param {import('./corrections.mjs').Corrections} corrections
 * @param {string} [otherCorpus] A folder of stored files to open in place of our own.
 * @returns {Promise<import('../check-release.mjs').Result>}
 */
export async function compareProbe(probe, release, corrections, otherCorpus) {
  const inputs = { release: release.folder, files: release.files, corpus: otherCorpus ?? join(root, CORPUS) };
  const then = join(release.folder, otherCorpus ? '.cache/other-probes' : '.cache/probes', probe);
  const observeRelease = () => runProbe(probe, then, { ...inputs, build: release.folder });
  const task = {
    name: `release-${release.name}-${probe}`,
    inputs: [...sources(PROBES), ...sources(CORPUS)],
    output: relative(root, join(then, 'notes.json')),
  };
  await (otherCorpus ? observeRelease() : unlessFresh(task, observeRelease));
  const old = notesIn(then);
  const count = Object.keys(old.values).length;
  if (old.errors.length > 0) return { count, problems: old.errors.map((error) => `In the release itself: ${error}`) };

  const today = join(release.scratch, probe);
  await runProbe(probe, today, { ...inputs, build: root });
  const now = notesIn(today);
  const free = new Set(old.free);
  const changes = Object.entries(old.values).flatMap(([name, value]) => {
    if (!Object.hasOwn(now.values, name)) return [`\`${name}\` is gone.`];
    if (free.has(name) || isDeepStrictEqual(value, now.values[name]) || corrections.excuse(name)) return [];
    return [`\`${name}\`${difference(value, now.values[name])}. If that is a correction, list it in ${PAGE}.`];
  });
  return { count, problems: [...now.errors, ...changes] };
}
