/** How much WebAssembly runs before it is optimised, in the V8 of Node 20 and in later ones. */
const [OLD_BUDGET, BUDGET] = [1_800_000, 13_000_000];

/**
 * Node 20 sets about optimising Yoga's largest function after some thirty calls. That takes longer than all the rest of a
 * start, and the process cannot end before it is done. So Yoga gets the patience that later versions have.
 */
export function instantiateYoga(binary: Buffer, imports: object, require: NodeJS.Require): unknown {
  const { Instance, Module } = Reflect.get(globalThis, 'WebAssembly');
  const instantiate = (): unknown => new Instance(new Module(binary), imports);
  if (!process.versions.v8.startsWith('11.3.')) return instantiate();
  const { setFlagsFromString }: typeof import('node:v8') = require('node:v8');
  setFlagsFromString(`--wasm-tiering-budget=${BUDGET}`);
  try {
    return instantiate();
  } finally {
    // Cached code, Node's own too, is only accepted under the flags that it was made with.
    setFlagsFromString(`--wasm-tiering-budget=${OLD_BUDGET}`);
  }
}
