const { default: Sequencer } = require('@jest/test-sequencer');

/** Files that are short to read and long to run. */
const LONG = /\b(life-cycle|memory|stories|limits)\.test\./;

/** In a fresh clone Jest guesses a file's time from its size, and one worker would be left to end the run alone. */
module.exports = class extends Sequencer {
  async sort(tests) {
    const sorted = await super.sort(tests);
    return [...sorted.filter(({ path }) => LONG.test(path)), ...sorted.filter(({ path }) => !LONG.test(path))];
  }
};
