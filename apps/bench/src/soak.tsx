// The system monitor under random input, for leaks and throws. `SEED` and `FRAMES` vary it. The count of Yoga nodes is
// not public, so this one is bundled from the sources.

import { setImmediate as nextTurn } from 'node:timers/promises';
import { liveLayoutNodes } from '@tessera/engine';
import { Monitor } from '../../examples/src/monitor/monitor.js';
import { sampleSource } from '../../examples/src/monitor/sample-source.js';
import { heapMb, median, mount } from './harness.js';
import { report } from './report.js';
import { steppedClock } from './stepped-clock.js';

const SEED = Number(process.env.SEED ?? 2026);
const FRAMES = Number(process.env.FRAMES ?? 100_000);
const READINGS = 20;
const STEP_MS = 50;
/** In kitty's form, as a lone ESC would wait for more. */
const ESCAPE = '\x1b[27u';
const MOVES = ['A', 'B', 'C', 'D', 'H', 'F', 'Z', '5~', '6~'].map((code) => `\x1b[${code}`);
const KEYS = [...'123tzsyjk/?ano 猫\t\r\x7f\x10\x0b\x15', ...MOVES, ESCAPE, ESCAPE, ESCAPE];

let state = SEED;
function below(limit: number): number {
  state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
  return Math.floor((state / 2 ** 32) * limit);
}

// Time goes by steps, so that a seed gives the same run on any machine.
const clock = steppedClock(STEP_MS);
let frames = 0;
const app = mount(<Monitor source={sampleSource()} />, { columns: 120, rows: 36, clock, onRender: () => frames++ });
const { stdout } = app;
let hasEnded = false;
// A throw in the app rejects this, which ends the process with that error.
void app.waitUntilExit().then(() => {
  hasEnded = true;
});

function act(): void {
  const mouse = (button: number): string => `\x1b[<${button};${1 + below(stdout.columns)};${1 + below(stdout.rows)}`;
  const kind = below(100);
  if (kind < 25) app.send('r');
  else if (kind < 72) app.send(KEYS[below(KEYS.length)]);
  else if (kind < 84) {
    const place = mouse(0);
    app.send(`${place}M${place}m`.repeat(1 + below(2)));
  } else if (kind < 87) app.send(`${mouse(0)}M${mouse(32)}M${mouse(0)}m`);
  else if (kind < 98) app.send(`${mouse([35, 64, 65][below(3)])}M`);
  else {
    const isTiny = below(8) === 0;
    Object.assign(stdout, { columns: 1 + below(isTiny ? 8 : 200), rows: 1 + below(isTiny ? 4 : 60) }).emit('resize');
  }
}

await report(`The system monitor for ${FRAMES.toLocaleString('en')} frames, with seed ${SEED}`, async () => {
  const heaps: number[] = [];
  const peaks: number[] = [];
  for (let reading = 1; reading <= READINGS; reading++) {
    // The count follows what is on the screen, so the highest of each stretch is what can be compared.
    let peak = 0;
    while (frames < (FRAMES * reading) / READINGS) {
      if (hasEnded) throw new Error(`The app ended at frame ${frames}.`);
      act();
      clock.step();
      await nextTurn();
      peak = Math.max(peak, liveLayoutNodes());
    }
    heaps.push(heapMb());
    peaks.push(peak);
    console.log(`  frame ${frames}: ${heaps[reading - 1].toFixed(1)} MB, at most ${peak} Yoga nodes`);
  }
  app.unmount();
  await app.waitUntilExit();
  const quarter = READINGS / 4;
  const growth = (values: number[]): number =>
    median(values.slice(-quarter)) / median(values.slice(quarter, 2 * quarter));
  return [
    { name: 'heap, the last quarter against the second', value: growth(heaps), unit: '×', atMost: 1.1 },
    { name: 'Yoga nodes, the last quarter against the second', value: growth(peaks), unit: '×', atMost: 1.1 },
    { name: 'Yoga nodes left after the exit', value: liveLayoutNodes(), unit: 'nodes', atMost: 0 },
  ];
});
