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

await report("Switching the monitor's tab, in CPU time of all threads", async () => {
  const app = mount(<Monitor source={sampleSource()} interval={3_600_000} />, { columns: 120, rows: 36 });
  await sleep(500);
  const tabs = Object.entries(TABS).map(([name, key]) => ({ name, key, times: [] as number[] }));
  for (let round = 0; round < ROUNDS; round++) {
    for (const { name, key, times } of tabs) {
      const [before, { bytes }] = [process.cpuUsage(), app.stdout];
      app.send(key);
      await sleep(PAUSE_MS);
      const { user, system } = process.cpuUsage(before);
      if (app.stdout.bytes === bytes) throw new Error(`The switch to ${name} drew nothing.`);
      times.push((user + system) / 1000);
    }
  }
  app.unmount();
  return tabs.flatMap(({ name, times }): Result[] => [
    { name: `to ${name}, the median of ${ROUNDS}`, value: median(times), unit: 'ms', atMost: FRAME_MS },
    { name: `  of the first ${EARLY_ROUNDS}`, value: median(times.slice(0, EARLY_ROUNDS)), unit: 'ms' },
    { name: '  the first', value: times[0], unit: 'ms' },
  ]);
});
