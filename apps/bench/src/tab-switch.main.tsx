// A switch of the system monitor's tab unmounts one view of widgets and mounts another. Nobody switches often enough for
// the compiler to warm up, so the first switches are shown apart.
import { setTimeout as sleep } from 'node:timers/promises';
import { Monitor } from '../../examples/src/monitor/monitor.js';
import { sampleSource } from '../../examples/src/monitor/sample-source.js';
import { median, mount, type Result } from './harness.js';
import { report } from './report.js';

const TABS = { Processes: '2', Logs: '3', Overview: '1' };
const [EARLY_ROUNDS, ROUNDS] = [5, 40];
const FRAME_MS = 16;
/** Long enough for effects, and for what the compiler does in the background, to fall to the switch that caused them. */
const PAUSE_MS = 40;

await report("Switching the monitor's tab", async () => {
  const app = mount(<Monitor source={sampleSource()} interval={3_600_000} />, { columns: 120, rows: 36 });
  await sleep(500);
  const tabs = Object.entries(TABS).map(([name, key]) => ({ name, key, times: [] as number[], waits: [] as number[] }));
  for (let round = 0; round < ROUNDS; round++) {
    for (const { name, key, times, waits } of tabs) {
      const [before, { bytes }] = [process.cpuUsage(), app.stdout];
      const start = performance.now();
      app.send(key);
      waits.push(performance.now() - start);
      await sleep(PAUSE_MS);
      const { user, system } = process.cpuUsage(before);
      if (app.stdout.bytes === bytes) throw new Error(`The switch to ${name} drew nothing.`);
      times.push((user + system) / 1000);
    }
  }
  app.unmount();
  return tabs.flatMap(({ name, times, waits }): Result[] => [
    {
      name: `to ${name}: CPU of all threads, the median of ${ROUNDS}`,
      value: median(times),
      unit: 'ms',
      atMost: FRAME_MS,
    },
    { name: `  of the first ${EARLY_ROUNDS}`, value: median(times.slice(0, EARLY_ROUNDS)), unit: 'ms' },
    {
      name: `  from the key to its frame, the median of ${ROUNDS}`,
      value: median(waits),
      unit: 'ms',
      atMost: FRAME_MS,
    },
  ]);
});
