import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ManagedTerminal, spawnPty, Terminal, TerminalScreen, type TerminalStatus } from 'tessera-tui/terminal';
import { heapMb, median, mount, type Result, timeSteps } from './harness.js';
import { report } from './report.js';

const MEGABYTES = Number(process.argv[2] ?? 100);
const MAX_FPS = 60;
const SAMPLE_INTERVAL = 1000;
const SIZE = { columns: 200, rows: 50 };

/** The same PTY and emulator with no app: nothing is rendered or painted. It gives the seconds that it took. */
async function runBare(command: string, args: string[]): Promise<number> {
  const screen = new TerminalScreen(SIZE);
  const pty = await spawnPty({ command, args, ...SIZE, onData: (data) => screen.write(data) });
  const start = performance.now();
  await pty.exited;
  screen.dispose();
  return (performance.now() - start) / 1000;
}

async function startApp(command: string, args: string[]) {
  const waiting = new Map<string, () => void>();
  const [ready, exited] = ['ready', 'exited'].map((state) => new Promise<void>((done) => waiting.set(state, done)));
  const onStatus = (status: TerminalStatus): void => {
    if (status.state === 'error') throw status.error;
    waiting.get(status.state)?.();
  };
  let frames = 0;
  const element = <ManagedTerminal command={command} args={args} autoFocus onStatus={onStatus} />;
  const app = mount(element, { ...SIZE, maxFps: MAX_FPS, onRender: () => frames++ });
  await ready;
  frames = 0;
  return { app, exited, frames: () => frames };
}

async function flood(name: string, command: string, args: string[], megabytes: number): Promise<Result[]> {
  // Each sample is a full collection, so both runs pay for them.
  let heaps: number[] = [];
  const sampler = setInterval(() => heaps.push(heapMb()), SAMPLE_INTERVAL);
  const bare = await runBare(command, args);
  const { app, exited, frames } = await startApp(command, args);
  const start = performance.now();
  heaps = [];
  await exited;
  const seconds = (performance.now() - start) / 1000;
  clearInterval(sampler);
  heaps.push(heapMb());
  app.unmount();
  return [
    { name: `${name}: throughput`, value: megabytes / seconds, unit: 'MB/s' },
    { name: `${name}: against the emulator alone`, value: bare / seconds, unit: '×', atLeast: 0.7 },
    { name: `${name}: frames`, value: frames() / seconds, unit: 'a second', atMost: MAX_FPS },
    {
      name: `${name}: the largest heap against the first`,
      value: Math.max(...heaps) / heaps[0],
      unit: '×',
      atMost: 1.5,
    },
  ];
}

/** From the key until the program has ended and the last of its output has been parsed. */
async function interrupt(): Promise<Result[]> {
  const times: number[] = [];
  for (let round = 0; round < 5; round++) {
    const { app, exited } = await startApp('yes', []);
    const due = performance.now() + 500;
    await sleep(500);
    app.send('\x03');
    await exited;
    times.push(performance.now() - due);
    app.unmount();
  }
  return [
    { name: 'yes: Ctrl+C, the median', value: median(times), unit: 'ms' },
    { name: 'yes: Ctrl+C, the slowest, against 200 ms', value: Math.max(...times) / 200, unit: '×', atMost: 1 },
  ];
}

async function repaint(name: string, cell: (index: number) => string): Promise<Result> {
  const screen = new TerminalScreen(SIZE);
  const app = mount(<Terminal screen={screen} />, SIZE);
  await screen.write(Array.from({ length: SIZE.columns * SIZE.rows * 2 }, (_, index) => cell(index)).join(''));
  const turnWheel = (count: number): Promise<void> => {
    app.send(`\x1b[<${64 + (count % 2)};1;1M`);
    return app.waitUntilRenderFlush();
  };
  const [time] = await timeSteps([turnWheel], 20, 5);
  app.unmount();
  return { name: `Scrolling 200×50 cells of ${name}`, value: time, unit: 'ms' };
}

await report(`A terminal under ${MEGABYTES} MB of output`, async () => {
  const folder = mkdtempSync(join(tmpdir(), 'terminal-bench-'));
  const path = join(folder, 'log.txt');
  const lines = Array.from(
    { length: 997 },
    (_, index) => `\x1b[32m${index}\x1b[m ${'some words '.repeat(index % 15)}\n`,
  );
  writeFileSync(path, Buffer.alloc(MEGABYTES * 1e6, lines.join('')));
  try {
    return [
      ...(await flood('cat', 'cat', [path], MEGABYTES)),
      // Every second byte scrolls the screen, which is slow, so a tenth as much is enough.
      ...(await flood('yes', 'sh', ['-c', `yes | head -c ${MEGABYTES * 1e5}`], MEGABYTES / 10)),
      ...(await interrupt()),
      await repaint('plain text', (index) => String.fromCharCode(97 + (index % 23))),
      await repaint('coloured blocks', (index) => `\x1b[38;5;${index % 251}m▀`),
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
});
