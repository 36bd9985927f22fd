// Jest gives each test file a new realm, and loads React, xterm.js and hundreds of our modules into it afresh. Loading
// that code and running it cold is most of what a test file costs. So this runs a file in the worker's own realm, through
// Node's `import`, where modules stay loaded and optimised from one file to the next.
const { subscribe, unsubscribe } = require('node:diagnostics_channel');
const { register } = require('node:module');
const { pathToFileURL } = require('node:url');
const { default: runWithCircus } = require('jest-circus/runner');

const nodesStackTrace = Error.prepareStackTrace;
let imports = 0;

/** Circus, which collects and runs the tests, keeps those of a file in its module and its handlers in a global. */
function loadCircus(path) {
  delete require.cache[path];
  globalThis[Symbol.for('EVENT_HANDLERS')] = undefined;
  return require(path);
}

function importAfresh(path, { moduleNameMapper }) {
  if (imports === 0) {
    process.setSourceMapsEnabled(true);
    register('./import-hooks.mjs', pathToFileURL(__filename), { data: moduleNameMapper });
  }
  return import(`${pathToFileURL(path)}?run=${++imports}`);
}

/** Gives a function that undoes what a test file, and Jest for it, have done to the worker. */
function remember() {
  const [env, folder] = [{ ...process.env }, process.cwd()];
  const { console } = globalThis;
  return () => {
    for (const name of Object.keys(process.env)) if (!(name in env)) delete process.env[name];
    Object.assign(process.env, env);
    process.chdir(folder);
    globalThis.console = console;
  };
}

/** Gives a function that ends the apps that have been mounted since. Most tests leave theirs running. */
function collectApps() {
  const apps = [];
  const onApp = (app) => apps.push(app);
  subscribe('tessera:app', onApp);
  return () => {
    unsubscribe('tessera:app', onApp);
    for (const app of apps) app.instance.unmount();
  };
}

module.exports = async (globalConfig, config, environment, runtime, ...rest) => {
  if (environment.isIsolated) return runWithCircus(globalConfig, config, environment, runtime, ...rest);
  const [restore, endApps] = [remember(), collectApps()];
  globalThis.console = environment.global.console;
  Error.stackTraceLimit = environment.global.Error.stackTraceLimit;
  Error.prepareStackTrace = nodesStackTrace;
  const worker = { global: globalThis, handleTestEvent: environment.handleTestEvent };
  const loader = {
    requireInternalModule: loadCircus,
    requireModule: require,
    unstable_shouldLoadAsEsm: () => true,
    unstable_importModule: (path) => importAfresh(path, config),
    setGlobalsForRuntime() {},
    enterTestCode() {},
    leaveTestCode() {},
  };
  try {
    return await runWithCircus(globalConfig, config, worker, loader, ...rest);
  } finally {
    endApps();
    restore();
  }
};
