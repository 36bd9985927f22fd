// Many connections to one process. The server is a child, so that the clients' memory and time are not counted as its.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import type { Result } from './harness.js';
import { report } from './report.js';
import { connect, type Visitor } from './serve-clients.js';
import { type Reading, runServer } from './serve-server.js';

const CONNECTIONS = 200;
const VISITS = 1000;
const KEYS = 400;
const MB = 2 ** 20;

async function inBatches<Item>(count: number, make: () => Promise<Item>): Promise<Item[]> {
  const made: Item[] = [];
  while (made.length < count)
    made.push(...(await Promise.all(Array.from({ length: Math.min(10, count - made.length) }, make))));
  return made;
}

/** From sending a key to getting the frame that shows it. The keys come at an uneven pace. */
async function latencyAt95(visitor: Visitor): Promise<number> {
  const times: number[] = [];
  for (let count = 0; count < KEYS; count++) {
    await delay(20 + ((count * 7) % 23));
    const start = performance.now();
    await visitor.press();
    times.push(performance.now() - start);
  }
  return times.sort((a, b) => a - b)[Math.floor(KEYS * 0.95)];
}

async function measure(transport: string): Promise<Result[]> {
  const folder = mkdtempSync(join(tmpdir(), 'tessera-'));
  const server = fork(fileURLToPath(import.meta.url), [transport, join(folder, 'host_key')]);
  const answer = async <Answer,>(): Promise<Answer> => (await once(server, 'message'))[0];
  /** What the server holds once it has this many connections. */
  const read = (connections: number): Promise<Reading> => {
    server.send(connections);
    return answer();
  };
  try {
    const url = await answer<string>();
    const visit = async (): Promise<void> => {
      const visitor = await connect(url);
      await visitor.press();
      await visitor.leave();
    };
    const typist = await connect(url);
    await latencyAt95(typist);
    const alone = await latencyAt95(typist);
    const one = await read(1);

    const others = await inBatches(CONNECTIONS - 1, () => connect(url));
    const start = await read(CONNECTIONS);
    const crowded = await latencyAt95(typist);
    const full = await read(CONNECTIONS);
    await Promise.all([typist, ...others].map((visitor) => visitor.leave()));

    // The base is taken after some visits, as V8 keeps the code that it has compiled for them.
    await inBatches(CONNECTIONS, visit);
    const base = await read(0);
    await inBatches(VISITS, visit);
    const end = await read(0);

    const each = (name: 'resident' | 'heap'): number => (full[name] - one[name]) / (CONNECTIONS - 1) / MB;
    const seconds = (full.time - start.time) / 1000;
    const frameRate = (full.frames - start.frames - KEYS) / seconds / CONNECTIONS;
    return [
      { name: 'frames a second, for each of 200 connections', value: frameRate, unit: '', atLeast: 0.95 },
      { name: 'resident memory for each', value: each('resident'), unit: 'MB', atMost: 3 },
      { name: 'heap and buffers for each', value: each('heap'), unit: 'MB', atMost: 3 },
      { name: "the server's share of one core", value: (full.cpu - start.cpu) / seconds / 10, unit: '%' },
      { name: 'a key at the 95th percentile, alone', value: alone, unit: 'ms' },
      { name: 'the same among 200', value: crowded, unit: 'ms' },
      { name: 'among 200 / alone', value: crowded / alone, unit: '×', atMost: 3 },
      { name: 'heap and buffers with no connection', value: base.heap / MB, unit: 'MB' },
      { name: 'after 1,000 more have come and gone / before', value: end.heap / base.heap, unit: '×' },
      {
        name: 'the same without compiled code',
        value: (end.heap - end.code) / (base.heap - base.code),
        unit: '×',
        atMost: 1.05,
      },
    ];
  } finally {
    server.kill();
    rmSync(folder, { recursive: true });
  }
}

if (process.send) await runServer(process.argv[2], process.argv[3]);
else for (const transport of ['ssh', 'web']) await report(`Serving over ${transport}`, () => measure(transport));
