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
      // Deno wraps it in an error of its own.
      const [, message] = /^(?:TypeError: )?CompileError: (.*)/s.exec(`${error?.name}: ${error?.message}`) ?? [];
      if (message === undefined) throw error;
      console.error(message);
      process.exitCode = 1;
    });
}
