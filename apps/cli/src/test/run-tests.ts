import { relative } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { run } from 'node:test';
import { spec } from 'node:test/reporters';

export interface TestOptions {
  /** A test runs if its name, or that of a suite around it, matches one of these. */
  readonly names: string[];
  /** Milliseconds for each file. */
  readonly timeout: number | undefined;
}

interface TestEvent {
  readonly type: string;
  readonly data: { name?: string; skip?: unknown; todo?: unknown; details?: { type?: string } };
}

// The runner gives a failed test's own line only with the flag, whatever the loader has switched on.
const FLAGS = [`--import=${new URL('./test-setup.js', import.meta.url).href}`, '--enable-source-maps'];

/** Runs each file in a process of its own, prints the results, and says whether all is well. */
export async function runTests(files: string[], { names, timeout }: TestOptions): Promise<boolean> {
  // Node 20 has no option for it, but hands its own arguments on.
  process.execArgv.push(...FLAGS.filter((flag) => !process.execArgv.includes(flag)));
  const options = {
    files,
    concurrency: true,
    timeout,
    execArgv: FLAGS,
    testNamePatterns: names.length > 0 ? names : undefined,
  };
  let hasFailed = false;
  let hasRun = false;
  const empty: string[] = [];

  async function* judge(events: AsyncIterable<TestEvent>): AsyncGenerator<TestEvent> {
    for await (const event of events) {
      const { type, data } = event;
      // Node reports a file without tests as a test that has passed.
      if (type === 'test:pass' && files.includes(data.name ?? '')) empty.push(data.name as string);
      else if (type === 'test:pass' && data.details?.type !== 'suite') hasRun ||= !(data.skip && names.length > 0);
      else if (type === 'test:fail') {
        hasRun = true;
        hasFailed ||= data.todo === undefined || data.todo === false;
      }
      yield event;
    }
  }
  await pipeline(run(options), judge, new spec(), process.stdout, { end: false });

  // With a filter, later versions of Node say the same of a file in which no name matches.
  const faults = names.length > 0 ? [] : empty.map((file) => `${relative('.', file)} has no tests.`);
  if (!hasRun && faults.length === 0)
    faults.push(names.length > 0 ? `No test's name matches ${names.join(' or ')}.` : 'No test has run.');
  for (const fault of faults) console.error(`tessera: ${fault}`);
  return !hasFailed && faults.length === 0;
}
