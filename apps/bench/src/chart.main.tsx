import type { ReactNode } from 'react';
import { useState } from 'react';
import { useInput } from 'tessera-tui';
import { Chart } from 'tessera-tui/components';
import { mount, timeSteps } from './harness.js';
import { report } from './report.js';

const signal = (length: number): Float64Array =>
  Float64Array.from({ length }, (_, index) => Math.sin((index / length) * 20));

/** Each key renders and paints the chart again, with the data that `dataAt` gives for the count of keys so far. */
function drive(dataAt: (count: number) => ArrayLike<number>): ReturnType<typeof mount> {
  function Live(): ReactNode {
    const [count, setCount] = useState(0);
    useInput(() => setCount(count + 1));
    return <Chart series={[{ data: dataAt(count), label: String(count) }]} />;
  }
  return mount(<Live />);
}

function countReads(values: Float64Array): number {
  let reads = 0;
  const counted = new Proxy(values, {
    get: (target, key) => {
      if (typeof key === 'string' && /^\d/.test(key)) reads++;
      return Reflect.get(target, key);
    },
  });
  const app = drive(() => counted);
  app.send('nnn');
  app.unmount();
  return reads;
}

await report('A line chart of 1,000,000 points, in 200×50', async () => {
  const [few, many] = [signal(1000), signal(1_000_000)];
  const apps = [drive(() => few), drive(() => many), drive(() => many.subarray())];
  const [small, large, fresh] = await timeSteps(
    apps.map((app) => () => app.send('n')),
    20,
  );
  for (const app of apps) app.unmount();
  return [
    { name: 'a frame with new data', value: fresh, unit: 'ms' },
    { name: 'a frame with the same data', value: large, unit: 'ms' },
    { name: 'the same, against 1,000 points', value: large / small, unit: '×', atMost: 1.5 },
    { name: 'reads of each point, over several frames', value: countReads(many) / many.length, unit: '×', atMost: 1 },
  ];
});
