// Each test file runs React, xterm.js, Jest's matchers and hundreds of our modules afresh, and Jest has them compiled
// afresh too. This keeps the compiled code for the life of a worker. No state is shared: each file still runs it all.
const vm = require('node:vm');

const { compileFunction, SourceTextModule } = vm;
const scripts = new Map();
const modules = new Map();

/** A script belongs to no context, and keeps the bytecode of each function that any context has called. */
function compileCommonJs(source, parameters, options) {
  if (!options?.parsingContext || source.startsWith('#!')) return compileFunction(source, parameters, options);
  const { filename, parsingContext, importModuleDynamically } = options;
  const code = `(function (${parameters}) {\n${source}\n})`;
  if (scripts.get(filename)?.code !== code) scripts.set(filename, { code, script: compileScript(code, filename) });
  return Object.assign(scripts.get(filename), { importModuleDynamically }).script.runInContext(parsingContext);
}

function compileScript(code, filename) {
  // An `import()` must go to the test file that is running, not to the one that was the first to load the script.
  const importModuleDynamically = (...args) => scripts.get(filename).importModuleDynamically(...args);
  return new vm.Script(code, { filename, lineOffset: -1, importModuleDynamically });
}

/** An ES module is tied to its context, so only the result of parsing it can be kept. */
class CachedModule extends SourceTextModule {
  constructor(source, options = {}) {
    const known = modules.get(options.identifier);
    const cachedData = known?.source === source ? known.cachedData : undefined;
    super(source, { cachedData, ...options });
    // Code from a cache has lost the callback that answers its `import()`.
    if (!cachedData && !/\bimport\s*\(/.test(source))
      modules.set(options.identifier, { source, cachedData: this.createCachedData() });
  }
}

Object.assign(vm, { compileFunction: compileCommonJs, SourceTextModule: CachedModule });
