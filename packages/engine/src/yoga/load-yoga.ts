// The tests of the source run this file. The build has one with the binary in it: see scripts/steps/inlined.mjs.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { enlargeStack } from './stack.js';

/** Compiles Yoga's WebAssembly, which its package has only as a data URL within the code that binds it. */
export function instantiateYoga(imports: object): { readonly exports: unknown } {
  const loader = createRequire(import.meta.url).resolve('yoga-layout/load');
  const binding = readFileSync(join(loader, '../../binaries/yoga-wasm-base64-esm.js'), 'latin1');
  const { Instance, Module } = Reflect.get(globalThis, 'WebAssembly');
  const binary = Buffer.from(/AGFzbQ[\w+/=]+/.exec(binding)?.[0] ?? '', 'base64');
  return new Instance(new Module(enlargeStack(binary)), imports);
}
