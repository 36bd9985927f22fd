import { jsRuntime } from '@tessera/support';
import { installLoader, takeProgram } from './loader/install.js';

/** `tessera run`. The result starts the program. */
export async function run(args: string[]): Promise<() => Promise<unknown>> {
  const url = takeProgram(args);
  process.env.NODE_ENV ??= 'production';
  if (jsRuntime().name === 'bun') (await import('./loader/bun-loader.js')).installBunLoader();
  else installLoader();
  return () =>
    import(url).catch((error) => {
      if (error?.name !== 'CompileError') throw error;
      console.error(error.message);
      process.exitCode = 1;
    });
}
