import { setTimeout as delay } from 'node:timers/promises';
import { getHeapCodeStatistics } from 'node:v8';
import { type ReactNode, useState } from 'react';
import { Box, Text, useInput, useInterval } from 'tessera-tui';
import { Gauge, KeyHints, List } from 'tessera-tui/components';
import { serveSsh, serveWeb, useSession } from 'tessera-tui/serve';
import { useQuery } from 'tessera-tui/state';
import { KEY_MARKS } from './serve-clients.js';

export interface Reading {
  readonly resident: number;
  readonly heap: number;
  /** The part of the heap that is compiled code. */
  readonly code: number;
  readonly frames: number;
  /** Both in milliseconds. */
  readonly time: number;
  readonly cpu: number;
}

const JOBS = Array.from({ length: 100 }, (_, index) => `Job number ${index}`);

function Uptime(): ReactNode {
  const [seconds, setSeconds] = useState(0);
  useInterval(() => setSeconds(seconds + 1), 1000);
  return <Gauge value={(seconds % 60) / 60} label={`${seconds} s`} />;
}

function Dashboard(): ReactNode {
  const { user } = useSession();
  const { data } = useQuery({ queryKey: ['jobs'], queryFn: () => [...JOBS] });
  const [keys, setKeys] = useState(0);
  useInput(() => setKeys(keys + 1));
  return (
    <Box flexDirection="column" height="100%">
      <Text>{`${KEY_MARKS[keys % 2]} ${user}`}</Text>
      <Uptime />
      <List autoFocus items={data} flexGrow={1} borderStyle="round" borderTitle="Jobs" />
      <KeyHints />
    </Box>
  );
}

/** Sends the parent its address. Then it answers each number with a reading, once it has that many connections. */
export async function runServer(transport: string, hostKey: string): Promise<void> {
  let frames = 0;
  const options = { port: 0, renderOptions: { onRender: () => void frames++ } };
  const server = await (transport === 'ssh'
    ? serveSsh(Dashboard, { ...options, public: true, hostKey })
    : serveWeb(Dashboard, options));
  const cpuTime = (): number => (process.cpuUsage().user + process.cpuUsage().system) / 1000;
  let collecting = 0;
  process.on('disconnect', () => process.exit());
  process.on('message', async (connections) => {
    while (server.connections !== connections) await delay(10);
    for (let round = 0; round < 3; round++) {
      const start = cpuTime();
      globalThis.gc?.();
      collecting += cpuTime() - start;
      await delay(300);
    }
    const { rss, heapUsed, arrayBuffers } = process.memoryUsage();
    const sizes = getHeapCodeStatistics();
    const code = sizes.code_and_metadata_size + sizes.bytecode_and_metadata_size;
    const [time, cpu] = [performance.now(), cpuTime() - collecting];
    process.send?.({ resident: rss, heap: heapUsed + arrayBuffers, code, frames, time, cpu } satisfies Reading);
  });
  process.send?.(server.url);
}
