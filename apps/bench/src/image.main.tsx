import { type ReactNode, useState } from 'react';
import { Box, Canvas, type Surface, Text, useInput } from 'tessera-tui';
import { Image, type ImageProtocol, type RgbaFrame } from 'tessera-tui/graphics';
import { type BenchApp, mount, timeSteps } from './harness.js';
import { report } from './report.js';

const [WIDTH, HEIGHT] = [1900, 980];
const photo: RgbaFrame = {
  width: WIDTH,
  height: HEIGHT,
  data: new Uint8Array(WIDTH * HEIGHT * 4).map((_, at) =>
    at % 4 === 3 ? 255 : (((at >> 2) % WIDTH) * (at % 4) + at / WIDTH) / 16,
  ),
};

function Counted({ children }: { children: (count: number) => ReactNode }): ReactNode {
  const [count, setCount] = useState(0);
  useInput(() => setCount(count + 1));
  return children(count);
}

/** A picture that nearly fills the window, and a counter in one of its rows. */
async function beside(protocol: ImageProtocol): Promise<BenchApp> {
  const image = <Image src={photo} protocol={protocol} width={190} height={49} />;
  const app = mount(
    <Counted>
      {(count) => (
        <Box alignItems="flex-start">
          {image}
          <Text>{String(count).padStart(8)}</Text>
        </Box>
      )}
    </Counted>,
  );
  while (app.stdout.bytes < 10_000) await app.waitUntilRenderFlush();
  return app;
}

await report('Pictures at 200×50', async () => {
  let [painting, paints] = [0, 0];
  const colors = (count: number) => (surface: Surface) => {
    const start = performance.now();
    for (let y = 0; y < surface.height; y++)
      for (let x = 0; x < surface.width; x++) surface.setCell(x, y, 0x2580, x * 997 + y + count, y * 9973 + x + count);
    painting += performance.now() - start;
    paints++;
  };
  const full = mount(<Counted>{(count) => <Canvas flexGrow={1} paint={colors(count)} />}</Counted>);
  const protocols = ['half-block', 'kitty', 'iterm2', 'sixel'] as const;
  const apps: BenchApp[] = [];
  for (const protocol of protocols) apps.push(await beside(protocol));
  const [frame, ...times] = await timeSteps(
    [full, ...apps].map((app) => () => app.send('x')),
    20,
    5,
  );
  const results = apps.flatMap((app, index) => {
    const before = app.stdout.bytes;
    app.send('x');
    return [
      { name: `a key beside a ${protocols[index]} picture`, value: times[index], unit: 'ms' },
      {
        name: `what that writes, with ${protocols[index]}`,
        value: app.stdout.bytes - before,
        unit: 'bytes',
        atMost: 64,
      },
    ];
  });
  for (const app of [full, ...apps]) app.unmount();
  return [
    { name: 'painting new colours in every cell', value: painting / paints, unit: 'ms' },
    { name: 'the whole frame of that', value: frame, unit: 'ms' },
    ...results,
  ];
});
