// The process in which `tessera drive` runs an app. It is apart so that a crash, an exit or an endless loop is only the app's.
import { subscribe } from 'node:diagnostics_channel';
import { Socket } from 'node:net';
import { createInterface } from 'node:readline';
import type { internal } from 'tessera-tui';
import { run } from '../../run.js';
import { type Answer, type HostOptions, REQUEST_FD, type Report, type Request } from '../protocol.js';
import { OutsideWork, sleepReally } from './outside-work.js';
import { VirtualClock } from './virtual-clock.js';
import { VirtualTerminal } from './virtual-terminal.js';

/** While there is work outside, the clock moves by at most this many milliseconds at once, and no faster than a real one. */
const REAL_STEP = 20;

const options: HostOptions = JSON.parse(process.argv[2]);
const terminal = new VirtualTerminal(options.columns, options.rows);
const requests = new Socket({ fd: REQUEST_FD, readable: true, writable: false });
const work = new OutsideWork([process.stdin, process.stdout, process.stderr, requests], options.timeout);
const clock = new VirtualClock();
const startProgram = await run(options.args);
let apps: internal.App[] = [];
let isLoading = false;
/** The size of the reports that came before the program's own output. */
let bytesAtStart = 0;

const report = (message: Report): void => void terminal.write(`${options.mark}${JSON.stringify(message)}\n`);
const runningApps = (): internal.App[] => (apps = apps.filter(({ shutdown }) => !shutdown.isOver));
const nextTurn = (): Promise<void> => new Promise(setImmediate);

function noteEnd(event: 'crashed' | 'exiting'): void {
  terminal.separatesErrors ||= event === 'crashed';
  report({ event, time: clock.time });
}

/** Park and Miller's generator, with a fixed seed. */
function seedRandom(): void {
  let state = 20_250_101;
  Math.random = () => {
    state = (state * 48_271) % 0x7fffffff;
    return (state - 1) / 0x7ffffffe;
  };
}

/** Runs the program until it only waits for a timer, a key or something outside. */
async function flush(): Promise<void> {
  // One app may start the next, as the questions of a script do, a few turns later.
  for (let quietTurns = 0, turns = 0; quietTurns < 4 && turns < 100; turns++) {
    const [written, latest] = [process.stdout.bytesWritten, apps.at(-1)];
    await nextTurn();
    for (const app of runningApps()) await app.instance.waitUntilRenderFlush();
    quietTurns = written === process.stdout.bytesWritten && latest === apps.at(-1) ? quietTurns + 1 : 0;
  }
}

function settle(): Promise<void> {
  return work.finish(flush, () => {
    isLoading &&= apps.length === 0 && process.stdout.bytesWritten === bytesAtStart && !terminal.readsKeys;
    return isLoading && clock.nextDue === Number.POSITIVE_INFINITY;
  });
}

async function advance(until: number): Promise<void> {
  const written = process.stdout.bytesWritten;
  for (let moves = 0; moves < 50 && written === process.stdout.bytesWritten; moves++) {
    let time = Math.min(until, clock.nextDue);
    if (work.isUnderWay && time > clock.time) {
      time = Math.min(time, clock.time + REAL_STEP);
      await sleepReally(time - clock.time);
    }
    // An error in a timer has to be uncaught, not a rejection of this function.
    await new Promise((resolve) =>
      setImmediate(() => {
        resolve(undefined);
        clock.moveTo(Math.min(time, clock.nextDue));
      }),
    );
    await settle();
    if (clock.time >= until && clock.nextDue > until) return;
  }
}

async function answer(request: Request): Promise<Partial<Answer> | undefined> {
  const runtime = runningApps().at(-1)?.parts.runtime;
  if (request.type === 'tree' || request.type === 'locate') {
    if (runtime === undefined) return undefined;
    const { internal: kit } = await import('tessera-tui/testing');
    if (request.type === 'tree') return { tree: kit.printTree(kit.readTree(runtime, 0)) };
    return { target: kit.locateControl(kit.readTree(runtime, request.cursorRow), request.name) };
  }
  if (request.type === 'advance') return void (await advance(request.until));
  if (request.type === 'rest') await sleepReally(REAL_STEP);
  else if (request.type === 'captureMouse' && runtime?.settings.mouse !== false) runtime?.controls.setMouse(true);
  else if (request.type === 'resize') setImmediate(() => terminal.resize(request.columns, request.rows));
  else if (request.type === 'input') setImmediate(() => terminal.input(request.text));
  else if (request.type === 'prepare') {
    if (options.seedsRandom) seedRandom();
    clock.install(options.date ?? Date.now());
    await import('tessera-tui');
  } else if (request.type === 'start') {
    // From here on, the process lives for as long as the program keeps it.
    requests.unref();
    isLoading = true;
    bytesAtStart = process.stdout.bytesWritten;
    void startProgram().then(() => {
      isLoading = false;
    });
  }
  await settle();
  return undefined;
}

subscribe('tessera:app', (message) => {
  const app = message as internal.App;
  const { stdout } = app.parts.runtime.settings;
  if (stdout === process.stdout || stdout === process.stderr) apps.push(app);
});
subscribe('tessera:shutdown', (message) => {
  if ((message as { reason?: string }).reason === 'error' && apps.some(({ shutdown }) => shutdown.crash))
    noteEnd('crashed');
});
process.on('exit', () => noteEnd('exiting'));

createInterface({ input: requests })
  .on('close', () => process.exit(1))
  .on('line', async (line) => {
    const result = await answer(JSON.parse(line));
    report({ ...result, time: clock.time, readsKeys: terminal.readsKeys, isRaw: process.stdin.isRaw });
  });
