import { installLoader, takeProgram } from './loader/install.js';

/** `tessera run`. The result starts the program. */
export function run(args: string[]): () => Promise<unknown> {
  const url = takeProgram(args);
  process.env.NODE_ENV ??= 'production';
  installLoader();
  return () =>
    import(url).catch((error) => {
      if (error?.name !== 'CompileError') throw error;
      console.error(error.message);
      process.exitCode = 1;
    });
}
