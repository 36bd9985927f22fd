import { parseArgs } from 'node:util';
import { jsRuntime } from '@tessera/support';
import { findFiles } from '../find-files.js';
import { runTests } from './run-tests.js';

const HELP = `Usage: tessera test [options] [files, folders or globs…]

Runs tests that are written for node:test. In a folder, and by default in this one, it
finds *.test.tsx, .ts, .jsx, .js, .mts and .mjs, but not in node_modules or dist.

  -t, --name PATTERN   Only the tests whose name matches this regular expression
  -w, --watch          Run them again when a file changes
  -u, --update         Write the screen snapshots anew
  --timeout SECONDS    Fail a file that takes longer`;

const OPTIONS = {
  name: { type: 'string', short: 't', multiple: true },
  watch: { type: 'boolean', short: 'w' },
  update: { type: 'boolean', short: 'u' },
  timeout: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
} as const;

/** Each pattern must match, or a slip in one would go unnoticed. */
async function findTests(patterns: string[]): Promise<string[]> {
  const files = new Set<string>();
  for (const pattern of patterns.length > 0 ? patterns : ['.']) {
    const found = await findFiles([pattern], '**/*.test.{tsx,ts,jsx,js,mts,mjs}', ['**/dist/**']);
    if (found.length === 0)
      throw new Error(pattern === '.' ? 'There is no *.test.tsx file here.' : `No test files match ${pattern}.`);
    for (const [path] of found) files.add(path);
  }
  return [...files];
}

/** `tessera test`. */
export async function test(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  if (values.help) return console.log(HELP);
  if (jsRuntime().name !== 'node') throw new Error("This command uses Node's test runner. Run it with Node.");
  const timeout = values.timeout === undefined ? undefined : Math.ceil(Number(values.timeout) * 1000);
  if (timeout !== undefined && !(timeout > 0 && timeout < 2 ** 31))
    throw new Error(`--timeout takes a number of seconds, not "${values.timeout}".`);
  const names = values.name ?? [];
  for (const name of names) new RegExp(name);

  process.env.NODE_ENV ??= 'test';
  if (values.update) process.env.TESSERA_UPDATE_SNAPSHOTS = '1';
  // Inside another run of Node's runner, it would take this for one of its files and run nothing.
  delete process.env.NODE_TEST_CONTEXT;
  const once = async (): Promise<boolean> => runTests(await findTests(positionals), { names, timeout });
  if (!values.watch) {
    process.exitCode = (await once()) ? 0 : 1;
    return;
  }
  const { watch } = await import('./watch.js');
  await watch(await findTests(positionals), async () => {
    await once().catch((error: Error) => console.error(`tessera: ${error.message}`));
  });
}
