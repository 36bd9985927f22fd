// Checks today's build against each release: programs and stored files must keep working (docs/compatibility.md).
import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { Corrections } from './release/corrections.mjs';
import { compareProbe } from './release/observe.mjs';
import { buildRelease, RELEASES } from './release/releases.mjs';
import { typeCheckPrograms } from './release/type-check-programs.mjs';

/** @typedef {{ count: number, problems: string[] }} Result How many things a part has compared, and what is wrong. */

const PROBES = ['widgets', 'commands', 'stylesheets', 'themes', 'keymaps', 'sprites', 'exports'];
const PARTS = ['programs', 'types', ...PROBES];
const MOST_SHOWN = 30;

/**
 * @param {string} title
 * @param {Result} result
 */
function report(title, { count, problems }) {
  if (count === 0 && problems.length === 0) problems.push('It has found nothing to check.');
  console.log(`${problems.length > 0 ? 'FAIL' : 'ok  '} ${title}: ${count} checked`);
  for (const problem of problems.slice(0, MOST_SHOWN)) console.log(`       ${problem}`);
  if (problems.length > MOST_SHOWN) console.log(`       and ${problems.length - MOST_SHOWN} more`);
  if (problems.length > 0) process.exitCode = 1;
}

async function main() {
  const { values, positionals } = parseArgs({ options: { corpus: { type: 'string' } }, allowPositionals: true });
  const unknown = positionals.find((part) => !PARTS.includes(part));
  if (unknown) throw new Error(`There is no part "${unknown}". Choose among: ${PARTS.join(', ')}.`);
  const parts = positionals.length > 0 ? positionals : PARTS;
  const corpus = values.corpus && resolve(process.env.INIT_CWD ?? '.', values.corpus);

  await import('./setup.mjs');
  await import('./build.mjs');
  const { compareTypes } = await import('./release/compare-types.mjs');
  const corrections = new Corrections();

  for (const release of RELEASES.map(buildRelease)) {
    /** @param {string} part */
    const check = async (part) => {
      if (part === 'programs') return typeCheckPrograms(release);
      return part === 'types' ? compareTypes(release) : compareProbe(part, release, corrections, corpus);
    };
    const waiting = parts.values();
    const work = async () => {
      for (const part of waiting)
        report(
          `release ${release.name}, ${part}`,
          await check(part).catch(({ message }) => ({ count: 0, problems: [message] })),
        );
    };
    await Promise.all(Array.from({ length: availableParallelism() }, work));
  }

  // Only a whole run can tell that a listed correction changes nothing.
  const stale = positionals.length === 0 && !corpus ? corrections.stale() : [];
  if (stale.length > 0) report('corrections', { count: stale.length, problems: stale });
}

await main().catch((error) => {
  console.error(`check-release: ${error.message}`);
  process.exitCode = 1;
});
