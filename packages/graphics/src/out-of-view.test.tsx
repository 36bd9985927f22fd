import type { ReactNode } from 'react';
import { Box } from 'tessera-tui';
import { ProgressBar, ShimmerText, Spinner } from 'tessera-tui/components';
import { AsciiCanvas, Camera, parseSprite, Shader, type ShaderFunction } from 'tessera-tui/graphics';
import { renderTest } from 'tessera-tui/testing';

const scrolled = (top: number, graphic: ReactNode): ReactNode => (
  <Box height={2} overflow="scroll" scrollTop={top} flexDirection="column">
    {graphic}
    <Box height={9} />
  </Box>
);

const pulse: ShaderFunction = ({ time }) => [time % 1, 0, 0];
const source = () => ({ width: 1, height: 1, data: Uint8Array.of(255, 0, 0, 255) });
const sprite = parseSprite({ frames: [{ content: 'a\na' }, { content: 'b\nb' }] });

test.each([
  ['Shader', <Shader key="" shader={pulse} height={2} flexShrink={0} />],
  ['Camera', <Camera key="" source={source} height={2} flexShrink={0} />],
  ['AsciiCanvas', <AsciiCanvas key="" sprite={sprite} />],
  ['Spinner', <Spinner key="" height={2} flexShrink={0} />],
  [
    'ShimmerText',
    <ShimmerText key="" height={2} flexShrink={0}>
      wait
    </ShimmerText>,
  ],
  ['ProgressBar', <ProgressBar key="" height={2} flexShrink={0} />],
])('%s plays only while some of it is in view', async (_, graphic) => {
  const app = await renderTest(scrolled(0, graphic), { columns: 4, rows: 3 });
  const isPlaying: boolean[] = [];
  for (const top of [1, 2, 0]) {
    await app.rerender(scrolled(top, graphic));
    await app.advance(100);
    isPlaying.push(app.pendingTimers() > 0);
  }
  expect(isPlaying).toEqual([true, false, true]);
});

test('a shader that starts out of view is first drawn in the frame that shows it', async () => {
  let calls = 0;
  const shader: ShaderFunction = () => [++calls, 0, 0];
  const below = (
    <Box marginTop={2} flexShrink={0}>
      <Shader shader={shader} height={1} />
    </Box>
  );
  const app = await renderTest(scrolled(0, below), { columns: 2, rows: 2 });
  expect(calls).toBe(0);
  await app.rerender(scrolled(1, below));
  expect(app.cell(0, 1).color).toBe('#ff0000');
});
