const vm = require('node:vm');
const { TestEnvironment } = require('jest-environment-node');

/** Jest's environment for Node, with quick globals, and with the skips of needs.ts. */
module.exports = class extends TestEnvironment {
  constructor(config, context) {
    // In Jest's own context, each read of a global such as `Math` is a call into C++ and through a proxy, which no
    // loop can be optimised around. Since 20.18, Node can make a context with an ordinary global object.
    const { createContext, constants } = vm;
    if (constants?.DONT_CONTEXTIFY) vm.createContext = () => createContext(constants.DONT_CONTEXTIFY);
    try {
      super(config, context);
    } finally {
      vm.createContext = createContext;
    }
    /** Whether the file runs in this realm, rather than in the one that runner.cjs shares. */
    this.isIsolated = 'isolated' in context.docblockPragmas;
    // React's development build captures a stack for each element, and Jest asks for 100 frames.
    this.global.Error.stackTraceLimit = 20;
  }

  /** Jest has no way to skip a test that has begun, so one that has failed only for what it needs is made a skip. */
  handleTestEvent({ name, test }) {
    if (name !== 'test_done' || test.errors.length === 0) return;
    const unmet = test.errors.map((entry) => [entry].flat()[0]?.unmetNeeds);
    if (unmet.includes(undefined)) return;
    // The name is all of a skipped test that reaches the reporter.
    Object.assign(test, { status: 'skip', errors: [], name: `${test.name} [needs ${unmet.flat().join(', ')}]` });
  }
};
