// What a built app runs first. It is the one file that V8 parses at every start, so it is kept small.
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Script } from 'node:vm';
import { jsRuntime } from '@tessera/support';
import { CodeCache } from './code-cache.js';
import { instantiateYoga } from './instantiate-yoga.js';
import { mapStacks } from './map-stacks.js';
import { readScript } from './read-script.js';

/** What the build has found out about an app. */
export interface Built {
  /** The command's name, without `.js`. */
  readonly name: string;
  /** A hash of the script. */
  readonly version: string;
  /** The length of the script's text. */
  readonly characters: number;
  /** Where the entry file's folder is among the copies of the app's own files. */
  readonly base: string;
}

/** V8 compiles a function at its first call, and drops the code of one that has not run for long. */
const SAVE_AFTER = 1000;

function saveLater(script: Script, cache: CodeCache, isMissing: boolean): void {
  let hasDrawn = false;
  const save = (): void => {
    process.off('exit', save);
    if (isMissing || hasDrawn) cache.write(() => script.createCachedData(), hasDrawn);
  };
  const drawn = (): void => {
    hasDrawn = true;
    queueMicrotask(() => unsubscribe('tessera:render', drawn));
    setTimeout(save, SAVE_AFTER).unref();
  };
  subscribe('tessera:render', drawn);
  process.on('exit', save);
}

function compile(filename: string, { name, version, characters }: Built): Script {
  const { source, mtimeMs, room } = readScript(filename, characters);
  if (jsRuntime().name !== 'node') return new Script(source, { filename });
  // The time is for a script that has been edited since the build.
  const cache = new CodeCache(name, filename, `${version} ${mtimeMs}`);
  const cached = cache.read(room);
  const script = new Script(source, { filename, cachedData: cached?.data });
  const isMissing = cached === undefined || script.cachedDataRejected === true;
  if (isMissing || !cached.hasDrawn) saveLater(script, cache, isMissing);
  return script;
}

/** As for an ES module, a top-level await that nothing is left to settle ends the process with 13, not with success. */
function failUnlessSettled(running: Promise<void>): void {
  const fail = (): void => {
    if (!new Error().stack?.includes('process.exit ')) process.exitCode ??= 13;
  };
  const idle = (): unknown => process.once('exit', fail);
  process.once('beforeExit', idle);
  void running.finally(() => process.off('beforeExit', idle).off('exit', fail));
}

/** Runs the script in `folder`. A script has no `require` or `import` of its own, so it gets these. */
export function start(folder: string, require: NodeJS.Require, load: (name: string) => unknown, built: Built): void {
  const filename = join(folder, 'main.js');
  const metaOf = (path: string, main: boolean): object => ({
    filename: path,
    dirname: dirname(path),
    url: pathToFileURL(path).href,
    main,
    resolve: (name: string) =>
      (/^\.{0,2}\/|^\w+:/.test(name) ? new URL(name, pathToFileURL(path)) : pathToFileURL(require.resolve(name))).href,
  });
  const host = {
    // Node's own `performance` loads nine modules, and React and Tessera only want the time.
    performance: jsRuntime().name === 'node' ? { now: (): number => process.uptime() * 1000 } : performance,
    instantiateYoga: (name: string, imports: object): unknown =>
      instantiateYoga(readFileSync(join(folder, name)), imports, require),
    metaOf: (path: string, main: boolean): object => metaOf(join(folder, built.base, path), main),
    followLink(): void {
      if (existsSync(process.argv[1])) process.argv[1] = realpathSync(process.argv[1]);
    },
    get command(): object {
      return metaOf(join(dirname(folder), `${basename(folder, '.files')}.js`), true);
    },
  };
  mapStacks(filename, require);
  failUnlessSettled(compile(filename, built).runInThisContext()(require, load, host));
}
