import { memo, type ReactNode, useEffect } from 'react';
import { Box, Text } from 'tessera-tui';
import { createStore, useStore, useStream } from 'tessera-tui/state';
import { median, mount } from './harness.js';
import { report } from './report.js';

/** Streams chunks into an app at its usual 60 frames a second. */
async function stream(count: number): Promise<{ time: number; renders: number; frames: number }> {
  let [renders, frames] = [0, 0];
  async function* chunks(): AsyncGenerator<string> {
    for (let index = 0; index < count; index++) yield 'chunk ';
  }
  function Reader({ onDone }: { onDone: () => void }): ReactNode {
    const { data, status } = useStream(chunks);
    renders++;
    useEffect(() => (status === 'done' ? onDone() : undefined), [status, onDone]);
    return (
      <Text>
        {status} {data.length}
      </Text>
    );
  }
  const start = performance.now();
  const app = mount(<Reader onDone={() => app.unmount()} />, { maxFps: 60, onRender: () => frames++ });
  await app.waitUntilExit();
  return { time: performance.now() - start, renders, frames };
}

async function rendersForOneChange(): Promise<number> {
  const store = createStore(
    (counts: number[], index: number) => counts.with(index, counts[index] + 1),
    Array<number>(1000).fill(0),
  );
  let renders = 0;
  const Cell = memo(({ index }: { index: number }) => {
    renders++;
    return <Text>{useStore(store, (counts) => counts[index])}</Text>;
  });
  const app = mount(
    <Box flexWrap="wrap">
      {store.getState().map((_, index) => (
        <Cell key={index} index={index} />
      ))}
    </Box>,
  );
  renders = 0;
  store.dispatch(500);
  await app.waitUntilRenderFlush();
  app.unmount();
  return renders;
}

await report('Streams and the store', async () => {
  const runs: Awaited<ReturnType<typeof stream>>[][] = [];
  for (let round = 0; round < 7; round++) runs.push([await stream(100_000), await stream(1_000_000)]);
  const [small, large] = [0, 1].map((size) => median(runs.map((run) => run[size].time)));
  return [
    { name: '100,000 chunks through useStream', value: small, unit: 'ms' },
    {
      name: '  renders for each frame, at worst',
      value: Math.max(...runs.flat().map(({ renders, frames }) => renders / frames)),
      unit: '×',
      atMost: 1,
    },
    { name: '  ten times as many chunks, against that', value: large / small, unit: '×', atMost: 15 },
    { name: 'components rendered for one change among 1,000', value: await rendersForOneChange(), unit: '', atMost: 1 },
  ];
});
