import { setTimeout as sleep } from 'node:timers/promises';
import { LogBuffer, type LogLevel, LogView, type LogViewProps } from 'tessera-tui/components';
import { heapMb, mount, type Result } from './harness.js';
import { report } from './report.js';

const LINES_PER_SECOND = 100_000;
const FRAME = 1000 / 60;
const KEY_INTERVAL = 23;
const LEVELS: readonly LogLevel[] = ['info', 'debug', 'info', 'warn', 'trace', 'info', 'error'];

/** A source that keeps to the clock, but like a pipe gives at most a few thousand lines at a go. */
function flood(buffer: LogBuffer): () => void {
  const [start, base] = [performance.now(), buffer.total];
  const timer = setInterval(() => {
    const due = Math.min(buffer.total + 4000, base + ((performance.now() - start) * LINES_PER_SECOND) / 1000);
    for (let line = buffer.total; line < due; line++) {
      const message = `GET /orders/${line} from 10.0.${line % 251}.${line % 241} answered in ${line % 97} ms`;
      buffer.push({ level: LEVELS[line % LEVELS.length], message, time: Date.now() });
    }
  }, 1);
  return () => clearInterval(timer);
}

async function measure(name: string, props: Partial<LogViewProps>): Promise<Result[]> {
  const buffer = new LogBuffer();
  let newest = 0;
  const view = <LogView buffer={buffer} autoFocus {...props} onSelect={({ sequence }) => (newest = sequence)} />;
  const app = mount(view, { maxFps: 60 });

  /** A key's wait counts from when it was due, so it includes the time for which the event loop was busy. */
  const run = async (milliseconds: number) => {
    const [start, before] = [performance.now(), buffer.total];
    const stop = flood(buffer);
    const waits: number[] = [];
    let behind = 0;
    while (performance.now() - start < milliseconds) {
      const due = performance.now() + KEY_INTERVAL;
      await sleep(KEY_INTERVAL);
      const { bytes } = app.stdout;
      const isUp = waits.length % 4 === 0;
      app.send(isUp ? 'k' : waits.length % 4 === 1 ? 'G' : waits.length % 4 === 2 ? 'l' : 'h');
      while (app.stdout.bytes === bytes && performance.now() - due < 1000) await sleep(1);
      waits.push(performance.now() - due);
      if (isUp) behind = Math.max(behind, buffer.total - newest);
    }
    stop();
    const rate = ((buffer.total - before) * 1000) / (performance.now() - start);
    return { rate, behind, waits: waits.sort((a, b) => a - b) };
  };

  await run(1500);
  const heap = heapMb();
  const { rate, behind, waits } = await run(4000);
  const growth = heapMb() - heap;
  app.unmount();
  return [
    { name: `${name}: lines taken`, value: rate, unit: '/s', atLeast: 0.99 * LINES_PER_SECOND },
    { name: `${name}: the view is behind by at most`, value: behind, unit: 'lines' },
    { name: `${name}: a key's wait, median`, value: waits[waits.length >> 1] / FRAME, unit: 'frames' },
    { name: `${name}: a key's wait, longest`, value: (waits.at(-1) ?? 0) / FRAME, unit: 'frames', atMost: 2 },
    { name: `${name}: heap growth over 400,000 lines`, value: growth, unit: 'MB', atMost: 2 },
  ];
}

await report('A LogView that is given 100,000 lines a second', async () => [
  ...(await measure('no filter', {})),
  ...(await measure('substring', { query: 'in 1' })),
  ...(await measure('fuzzy', { query: 'ord 77ms', queryMode: 'fuzzy' })),
]);
