import { Fragment } from 'react';
import { Box, Canvas, measureText, type Surface, Text } from 'tessera-tui';
import { mount, timeSteps } from './harness.js';
import { report } from './report.js';

const MIXED = '日本語のテキスト👨‍👩‍👧 mixed 🇯🇵한국어é👍🏽 ';
const textOf = (bytes: number): string => MIXED.repeat(Math.ceil(bytes / Buffer.byteLength(MIXED)));

function paint({ visible, text }: Surface): void {
  for (let y = visible.y; y < visible.y + visible.height; y++) text(0, y, `item ${y % 100}`);
}

async function scrolling(contents: React.ReactNode[]): Promise<number[]> {
  const apps = contents.map(() => mount(null));
  const view = (content: React.ReactNode, top: number): React.ReactNode => (
    <Box height={48} flexDirection="column" overflow="scroll" scrollTop={top % 50}>
      {content}
    </Box>
  );
  const times = await timeSteps(apps.map((app, index) => (step) => app.rerender(view(contents[index], step))));
  for (const app of apps) app.unmount();
  return times;
}

await report('Cost against size', async () => {
  const [small, large] = await timeSteps(
    [30_000, 300_000].map(textOf).map((text) => () => measureText(text, { width: 80 })),
    1,
    7,
  );
  const [shortCanvas, longCanvas] = await scrolling(
    [100, 1_000_000].map((height) => <Canvas key="canvas" height={height} paint={paint} />),
  );
  const [fewRows, manyRows] = await scrolling(
    // Two elements deep, so that React skips them. It walks all the rows that are children or grandchildren of the box.
    [100, 20_000].map((length) => (
      <Fragment key="outer">
        <Fragment key="rows">
          {Array.from({ length }, (_, row) => (
            <Text key={row}>row {row}</Text>
          ))}
        </Fragment>
      </Fragment>
    )),
  );
  return [
    { name: 'wrapping 300 KB of CJK and emoji on one line', value: large, unit: 'ms' },
    { name: '  against a tenth of it', value: large / small, unit: '×', atMost: 15 },
    {
      name: 'scrolling a canvas of 1,000,000 items, against 100',
      value: longCanvas / shortCanvas,
      unit: '×',
      atMost: 1.2,
    },
    { name: 'scrolling 20,000 mounted rows, against 100', value: manyRows / fewRows, unit: '×', atMost: 1.5 },
  ];
});
