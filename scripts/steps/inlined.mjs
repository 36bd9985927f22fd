import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './task.mjs';

/** Small dependencies that every start needs. Node takes milliseconds for each module file, so they go into the bundle. */
export const INLINED = ['fuzzysort', 'get-east-asian-width', 'signal-exit', 'yoga-layout'];

/** The SHA-256 of the WebAssembly that `packages/engine/src/yoga` is written for. */
const YOGA_HASH = '7ba9c9483c8c38a468e9aef4a95ed72fad8a43594be8e5123eb3bdb6479edf5b';

/** Yoga's WebAssembly in base64, which its package has only as a data URL within the code that binds it. It gets a larger stack. */
async function yogaBinary() {
  const binding = readFileSync(join(root, 'node_modules/yoga-layout/dist/binaries/yoga-wasm-base64-esm.js'), 'utf8');
  const [binary = ''] = /AGFzbQ[\w+/=]+/.exec(binding) ?? [];
  if (createHash('sha256').update(binary, 'base64').digest('hex') !== YOGA_HASH)
    throw new Error('yoga-layout has another WebAssembly than the one that packages/engine/src/yoga is written for.');
  const { transform } = await import('esbuild');
  const { code } = await transform(readFileSync(join(root, 'packages/engine/src/yoga/stack.ts'), 'utf8'), {
    loader: 'ts',
  });
  const { enlargeStack } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
  return enlargeStack(Buffer.from(binary, 'base64')).toString('base64');
}

/**
 * Puts the binary into the bundle, in place of the `load-yoga.ts` that reads it from its package.
 * @type {import('esbuild').Plugin}
 */
export const loadYogaAtOnce = {
  name: 'load-yoga-at-once',
  setup: (build) =>
    build.onLoad({ filter: /[\\/]load-yoga\.ts$/ }, async () => ({
      contents: `export const instantiateYoga = (imports) =>
        new WebAssembly.Instance(new WebAssembly.Module(Buffer.from('${await yogaBinary()}', 'base64')), imports);`,
    })),
};

/** @param {string} name */
function noticeOf(name) {
  /** @param {string} file */
  const read = (file) => readFileSync(join(root, 'node_modules', name, file), 'utf8');
  const { version, license, main } = JSON.parse(read('package.json'));
  const file = readdirSync(join(root, 'node_modules', name)).find((each) => /^licen[cs]e/i.test(each));
  // A package without a licence file has its notice at the top of its source, and the MIT terms are ours too.
  const mitTerms = readFileSync(join(root, 'LICENSE'), 'utf8').replace(/^.*?(?=Permission)/s, '');
  const text = file ? read(file) : `${read(main).match(/Copyright.*/)?.[0]}\n\n${mitTerms}`;
  if (!text.includes('Copyright') || (!file && license !== 'MIT'))
    throw new Error(`${name} is inlined, but its notice cannot be found.`);
  return `${name} ${version} (${license})\n\n${text.trim()}\n`;
}

/** The licences of the inlined packages, which have to go with their code. */
export const notices = () => INLINED.map(noticeOf).join(`\n${'-'.repeat(80)}\n\n`);
