import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './task.mjs';

/** Small dependencies that every start needs. Node takes milliseconds for each module file, so they go into the bundle. */
export const INLINED = ['fuzzysort', 'get-east-asian-width', 'signal-exit', 'yoga-layout'];

// Yoga reads its WebAssembly from a data URL with `fetch`, which loads Node's whole HTTP client: about 50 ms and 10 MB.
// It then compiles it in the background, and waits 20 ms for what takes 3. These shadow both globals in its file.
const YOGA_STAND_INS = `
const fetch = async (url) => ({ ok: true, arrayBuffer: () => Buffer.from(url.slice(url.indexOf(',') + 1), 'base64') });
const { Instance, Module, RuntimeError } = globalThis.WebAssembly;
const WebAssembly = {
  RuntimeError,
  instantiate: async (bytes, imports) => ({ instance: new Instance(new Module(bytes), imports) }),
};`;

/** @type {import('esbuild').Plugin} */
export const loadYogaAtOnce = {
  name: 'load-yoga-at-once',
  setup: (build) =>
    build.onLoad({ filter: /yoga-wasm-base64-esm\.js$/ }, ({ path }) => ({
      contents: YOGA_STAND_INS + readFileSync(path, 'utf8'),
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
