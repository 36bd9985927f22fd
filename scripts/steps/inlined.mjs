import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './task.mjs';

/** Small dependencies that every start needs. Node takes milliseconds for each module file, so they go into the bundle. */
export const INLINED = ['fuzzysort', 'get-east-asian-width', 'signal-exit', 'yoga-layout'];

/** Yoga's WebAssembly, which its package has only as a data URL within the code that binds it. */
const YOGA_BINARY = /(?<="data:application\/octet-stream;base64,)[\w+/=]+(?=")/;

/**
 * Yoga's own loader is asynchronous: it has `fetch` read the data URL, which loads Node's whole HTTP client, and waits
 * for a compiler in the background. The top-level await that this takes would also keep the package from being required,
 * or bundled as CommonJS. So the bundle has this in place of `load-yoga.ts`. Given `instantiateWasm`, the binding is
 * complete when it returns.
 * @param {string} binary In base64
 */
const synchronousLoader = (binary) => `
import bind from './binaries/yoga-wasm-base64-esm.js';
import wrapAssembly from './src/wrapAssembly.js';

function instantiateYoga() {
  const binding = {
    instantiateWasm(imports, receive) {
      const instance = new WebAssembly.Instance(new WebAssembly.Module(Buffer.from('${binary}', 'base64')), imports);
      receive(instance);
      return instance.exports;
    },
  };
  bind(binding);
  return wrapAssembly(binding);
}

let loaded;
export const yogaLibrary = () => (loaded ??= instantiateYoga());`;

/** @type {import('esbuild').Plugin} */
export const loadYogaAtOnce = {
  name: 'load-yoga-at-once',
  setup(build) {
    const resolveDir = join(root, 'node_modules/yoga-layout/dist');
    const binding = readFileSync(join(resolveDir, 'binaries/yoga-wasm-base64-esm.js'), 'utf8');
    const [binary] = YOGA_BINARY.exec(binding) ?? [];
    if (binary === undefined) throw new Error('yoga-layout no longer has its WebAssembly in a data URL.');
    build.onLoad({ filter: /[\\/]load-yoga\.ts$/ }, () => ({ contents: synchronousLoader(binary), resolveDir }));
    // It has no use for its own URL, which a CommonJS bundle does not have.
    build.onLoad({ filter: /yoga-wasm-base64-esm\.js$/ }, () => ({
      contents: binding.replace(YOGA_BINARY, '').replace('import.meta.url', 'undefined'),
    }));
  },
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
