/**
 * @typedef {object} Results
 * @property {number} numPassedTests
 * @property {number} numFailedTests
 * @property {number} numRuntimeErrorTestSuites
 * @property {{ testResults: { status: string, fullName: string }[] }[]} testResults
 */

/** What test/support/jest/environment.cjs adds to the name of a test that it skips. */
const NEEDS = / \[needs (.*)\]$/;

/**
 * Ends a Jest run with what its skipped tests need, and then `N passed, N failed`, or `N passed, N failed, N skipped`.
 * A suite that could not load counts as one failure. With `TESSERA_NO_SKIPS`, so does each skip.
 */
export default class CountReporter {
  #isFiltered;
  /** @type {Error | undefined} */
  #error;

  /** @param {{ testNamePattern?: string }} config */
  constructor({ testNamePattern }) {
    this.#isFiltered = Boolean(testNamePattern);
  }

  /**
   * @param {unknown} _contexts
   * @param {Results} results
   */
  onRunComplete(_contexts, results) {
    const skips = results.testResults
      .flatMap((file) => file.testResults)
      .filter(({ status }) => status !== 'passed' && status !== 'failed')
      .map(({ fullName }) => fullName)
      // Jest also calls it a skip when `-t` leaves a test out.
      .filter((name) => !this.#isFiltered || NEEDS.test(name));
    const refused = process.env.TESSERA_NO_SKIPS ? skips : [];
    this.#error = refused.length > 0 ? new Error('Tests were skipped.') : undefined;

    const failed = results.numFailedTests + results.numRuntimeErrorTestSuites + refused.length;
    const skipped = skips.length - refused.length;
    const lines = [
      ...refused.map((name) => `TESSERA_NO_SKIPS forbids the skip of: ${name}`),
      ...reasonsFor(skips),
      `${results.numPassedTests} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ''}`,
    ];
    process.once('exit', () => console.log(lines.join('\n')));
  }

  /** Jest fails the run if this gives an error. */
  getLastError() {
    return this.#error;
  }
}

/**
 * One line for each thing that is missing.
 * @param {string[]} skips
 */
function reasonsFor(skips) {
  const reasons = skips.flatMap((name) => {
    const missing = NEEDS.exec(name)?.[1].split(', ');
    return missing?.map((each) => `Skipped for lack of ${each}`) ?? ['Skipped without a reason'];
  });
  return [...new Set(reasons)].sort().map((reason) => {
    const count = reasons.filter((each) => each === reason).length;
    return `${reason}: ${count} ${count === 1 ? 'test' : 'tests'}`;
  });
}
