import { realpathSync, statSync } from 'node:fs';
import modules, { type LoadHook } from 'node:module';
import { pathToFileURL } from 'node:url';
import type { MessagePort } from 'node:worker_threads';
import { jsRuntime } from '@tessera/support';
import { addImportHint } from './import-hint.js';

const HOOKS = './loader-hooks.js';

/** Finds the program that the arguments name, and makes the rest of them its own. */
export function takeProgram([path, ...rest]: string[]): string {
  if (path === undefined) throw new Error('Name the file to run, such as app.tsx.');
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) throw new Error(`There is no file "${path}".`);
  process.argv = [process.argv[0], realpathSync(path), ...rest];
  return pathToFileURL(process.argv[1]).href;
}

export function checkReloading(): void {
  if (jsRuntime().name === 'bun') throw new Error('Bun cannot load a saved file again. Run this command with Node.');
}

/** Teaches Node to import TypeScript and JSX. With a port, it also prepares modules for being replaced. */
export function installLoader(port?: MessagePort): void {
  checkReloading();
  process.setSourceMapsEnabled(true);
  process.on('uncaughtExceptionMonitor', addImportHint);
  // Node 26 warns of `register`. Node 20 has nothing else.
  if (jsRuntime().name === 'node' && Number.parseInt(process.versions.node, 10) < 26) {
    modules.register(HOOKS, import.meta.url, { data: { port }, transferList: port ? [port] : [] });
    return;
  }
  const { initialize, resolve, load }: typeof import('./loader-hooks.bin.js') = modules.createRequire(import.meta.url)(
    HOOKS,
  );
  initialize({ port });
  (modules as typeof modules & { registerHooks(hooks: object): void }).registerHooks({
    resolve,
    load: jsRuntime().name === 'deno' ? withAddons(load) : load,
  });
}

/** Once there is a hook for loading, Deno reads a native addon as JavaScript. */
const withAddons =
  (load: LoadHook): LoadHook =>
  (url, context, next) =>
    url.endsWith('.node')
      ? { format: 'commonjs', source: 'process.dlopen(module, __filename);', shortCircuit: true }
      : load(url, context, next);
