import { Box, Text } from 'tessera-tui';
import { Sparkline, type SparklineProps } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';

const RAMP = [0, 1, 2, 3, 4, 5, 6, 7];

test.each<[string, Partial<SparklineProps>, string]>([
  ['bars', {}, '▁▂▃▄▅▆▇█'],
  ['no baseline', { baseline: false }, ' ▂▃▄▅▆▇█'],
  ['limits', { min: 2, max: 3 }, '▁▁▁█████'],
  ['the oldest, marked', { width: 4, max: 7, fit: 'oldest', ellipsis: true }, '▁▂▃…'],
  ['the newest, marked', { width: 4, fit: 'newest', ellipsis: true }, '…▆▇█'],
  ['the newest, marked and mirrored', { width: 4, fit: 'newest', ellipsis: true, mirrorX: true }, '█▇▆…'],
  ['no mark where all fit', { fit: 'newest', ellipsis: true }, '▁▂▃▄▅▆▇█'],
  ['mirrored', { mirrorX: true }, '█▇▆▅▄▃▂▁'],
  ['two rows', { data: [0, 8, 15], height: 2 }, ' ▁█\n▁██'],
  ['braille', { data: [0, 1, 2, 3], variant: 'braille' }, '⣠⣾'],
  ['braille upside down', { data: [0, 1, 2, 3], variant: 'braille', mirrorY: true }, '⠙⢿'],
  ['an unbroken line', { data: [0, 0, 3, 3], variant: 'line' }, '⣠⠋'],
  ['a constant line', { data: [5, 5], variant: 'line' }, '⠒'],
  ['the newest', { width: 2, max: 7, fit: 'newest' }, '▇█'],
  ['the oldest', { width: 2, max: 7, fit: 'oldest' }, '▁▂'],
  ['minimums', { width: 2, max: 7, aggregation: 'min' }, '▁▅'],
  ['averages', { data: [0, 2, 3, 7], width: 2, max: 7, aggregation: 'average' }, '▂▆'],
  ['peaks either way', { data: [1, -4, 3, 0], width: 2 }, '▁█'],
  ['nothing', { data: [] }, '–'],
  ['zeros', { data: [0, 0] }, '▁▁'],
  ['a constant', { data: [3, 3] }, '██'],
  ['negative values', { data: Int8Array.of(-7, -3, 0) }, '▁▅█'],
  ['NaN and infinities', { data: [0, Number.NaN, 3, 7, Infinity, -Infinity] }, '▁ ▄██▁'],
  ['huge values', { data: [-1.7e308, 1.7e308] }, '▁█'],
])('%s', async (_name, props, text) => {
  expect((await renderTest(<Sparkline data={RAMP} {...props} />)).text()).toBe(text);
});

test('in a row it takes only the room that it needs', async () => {
  const app = await renderTest(
    <Box gap={1}>
      <Sparkline data={[0, 7]} />
      <Text>cpu</Text>
    </Box>,
  );
  expect(app.text()).toBe('▁█ cpu');
});

test('marks are coloured by a gradient, or by their direction', async () => {
  const app = await renderTest(
    <Sparkline data={[0, 7, 3]} gradient={['green', 'blue']} styles={{ falling: { color: 'red' } }} />,
  );
  expect([0, 1, 2].map((x) => app.cell(x, 0).color)).toEqual(['green', 'blue', 'red']);
});

test('it reads its data once, and keeps a spike', async () => {
  let reads = 0;
  const data = new Proxy(new Uint8Array(10_000).fill(1, 7000, 7001), {
    get: (target, key) => {
      if (key !== 'length' && typeof key === 'string' && /^\d/.test(key)) reads++;
      return Reflect.get(target, key);
    },
  });
  const app = await renderTest(<Sparkline data={data} width={4} />);
  await app.rerender(<Sparkline data={data} width={4} color="red" />);
  expect([app.text(), reads]).toEqual(['▁▁█▁', 10_000]);
});

test('a screen reader hears the range and the last value', async () => {
  const app = await renderTest(<Sparkline data={[3, 9, 4]} />, { isScreenReaderEnabled: true });
  expect(app.text()).toBe('img: Sparkline, 3 values from 3 to 9, last 4');
});
