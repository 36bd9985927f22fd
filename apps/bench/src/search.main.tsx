import { setImmediate as nextTurn } from 'node:timers/promises';
import { SearchPalette } from 'tessera-tui/components';
import { median, mount } from './harness.js';
import { report } from './report.js';

const FRAME = 1000 / 60;
const WORDS = 'core render screen input layout theme widget table search stream editor parser index'.split(' ');
const word = (seed: number): string => WORDS[seed % WORDS.length];
// Split from one text, as a program's output is.
const paths = Array.from(
  { length: 100_000 },
  (_, n) => `packages/${word(n)}-${n % 89}/src/${word(n >> 3)}/${word(n >> 7)}-${word(n >> 10)}-${n.toString(36)}.ts`,
)
  .join('\n')
  .split('\n');

await report('Typing in a palette of 100,000 paths', async () => {
  let isChosen = false;
  const choose = (): void => {
    isChosen = true;
  };
  const start = performance.now();
  const app = mount(<SearchPalette items={paths} autoFocus onActivate={choose} onNoMatch={choose} />);
  const firstFrame = performance.now() - start;
  await app.waitUntilRenderFlush();

  // A whole turn of the event loop is what a key would wait for: a slice, React, the frame and any collection.
  const turns: number[] = [];
  const turn = async (input?: string): Promise<void> => {
    const before = performance.now();
    if (input) app.send(input);
    await nextTurn();
    turns.push(performance.now() - before);
  };
  const searches: number[] = [];
  for (const key of [...'srctable', ...'\x7f'.repeat(8), ...'editor 7.ts']) {
    const before = performance.now();
    await turn(key);
    isChosen = false;
    // Enter is answered when the search has ended.
    await turn('\r');
    while (!isChosen) await turn();
    searches.push(performance.now() - before);
  }
  app.unmount();

  turns.sort((a, b) => b - a);
  return [
    { name: 'the first frame', value: firstFrame, unit: 'ms' },
    { name: 'the longest block of the event loop', value: turns[0], unit: 'ms' },
    { name: 'the 99th percentile of the blocks', value: turns[Math.floor(turns.length / 100)], unit: 'ms' },
    { name: 'the median block', value: median(turns), unit: 'ms' },
    { name: 'blocks longer than two frames', value: turns.filter((ms) => ms > 2 * FRAME).length, unit: '', atMost: 0 },
    { name: 'from a key to its full ranking, median', value: median(searches), unit: 'ms' },
    { name: 'from a key to its full ranking, longest', value: Math.max(...searches), unit: 'ms' },
  ];
});
