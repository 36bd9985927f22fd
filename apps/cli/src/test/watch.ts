// The tests run in other processes and may read any file, so all of them are looked at. Node's recursive `watch` would
// walk `node_modules` too.
import { statSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { glob } from 'tinyglobby';

const MIN_INTERVAL = 200;
/** In a large project, looking takes at most one part in this many of the time. */
const IDLE_RATIO = 10;
const CODE = /\.[cm]?[jt]sx?$/;

type Stamps = Map<string, string>;

async function stampsOf(named: string[]): Promise<Stamps> {
  const paths = [...(await glob('**', { absolute: true, ignore: ['**/node_modules/**'] })), ...named];
  return new Map(
    paths.map((path) => {
      const stats = statSync(path, { throwIfNoEntry: false });
      return [path, `${stats?.ino} ${stats?.size} ${stats?.mtimeMs}`];
    }),
  );
}

const changesOf = (before: Stamps, after: Stamps): string[] =>
  [...before.keys(), ...after.keys()].filter((path) => before.get(path) !== after.get(path));

/** Does some work, and again whenever one of `named` or a file below the current folder has changed. */
export async function watch(named: string[], work: () => Promise<void>): Promise<never> {
  for (;;) {
    const before = await stampsOf(named);
    await work();
    // What the tests have written must not start them again, but code that was saved meanwhile must.
    const after = await stampsOf(named);
    if (changesOf(before, after).some((path) => CODE.test(path) && before.has(path))) continue;
    console.log('\nWaiting for a change. Ctrl+C ends.');
    for (let start = Date.now(); changesOf(after, await stampsOf(named)).length === 0; start = Date.now())
      await setTimeout(Math.max(MIN_INTERVAL, (Date.now() - start) * IDLE_RATIO));
    console.log();
  }
}
