import { existsSync } from 'node:fs';
import { jsRuntime } from '@tessera/support';
import { installLoader, takeProgram } from './loader/install.js';

const isTestFile = (path: string): boolean => /\.(test|spec)\.m?[jt]sx?$/.test(path);

/** `tessera run`. The result starts the program. */
export async function run(args: string[]): Promise<() => Promise<unknown>> {
  // The others would be mere arguments of the first, which would pass without them.
  if (isTestFile(args[0] ?? '') && args.slice(1).some((arg) => isTestFile(arg) && existsSync(arg)))
    throw new Error(`run takes one file. For several tests, use: tessera test ${args.filter(isTestFile).join(' ')}`);
  const url = takeProgram(args);
  process.env.NODE_ENV ??= 'production';
  if (jsRuntime().name === 'bun') (await import('./loader/bun-loader.js')).installBunLoader();
  else installLoader();
  return () =>
    import(url).catch((error) => {
      // Deno wraps it in an error of its own.
      const [, message] = /^(?:TypeError: )?CompileError: (.*)/s.exec(`${error?.name}: ${error?.message}`) ?? [];
      if (message === undefined) throw error;
      console.error(message);
      process.exitCode = 1;
    });
}
