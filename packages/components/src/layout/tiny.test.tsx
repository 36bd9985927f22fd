import { Box, Text } from 'tessera-tui';
import {
  Accordion,
  Chart,
  Divider,
  Grid,
  Heatmap,
  Panel,
  ScrollView,
  Sparkline,
  Splitter,
  Tabs,
} from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';

const ITEMS = [
  { value: '日本', content: '🔥' },
  { value: 'b', content: 'b' },
];
const TWO = ITEMS.map(({ value }) => <Text key={value}>{value}</Text>);

test.each([
  [
    'Panel',
    <Panel key={0} title="日本" footer="🔥">
      {TWO}
    </Panel>,
  ],
  ['Divider', <Divider key={0} label="日本" />],
  [
    'Grid',
    <Grid key={0} columns={3} gap={2}>
      {TWO}
    </Grid>,
  ],
  ['Splitter', <Splitter key={0}>{TWO}</Splitter>],
  [
    'ScrollView',
    <ScrollView key={0} axis="both">
      {TWO}
    </ScrollView>,
  ],
  ['Tabs', <Tabs key={0} items={ITEMS} />],
  ['Accordion', <Accordion key={0} items={ITEMS} />],
  ['Sparkline', <Sparkline key={0} data={[1, 2, 3]} />],
  ['Chart', <Chart key={0} type="bar" series={[{ data: [1, 2], label: '日本' }]} />],
  ['Heatmap', <Heatmap key={0} data={[[1, 2]]} rowLabels={['日本']} legend />],
])('%s recovers from having next to no room', async (_name, widget) => {
  const inBox = (size: number) => (
    <Box width={size} height={size} flexDirection="column" overflow="hidden">
      {widget}
    </Box>
  );
  const app = await renderTest(inBox(12), { columns: 12, rows: 12 });
  const before = app.text();
  for (const size of [0, 1, 2, 3, 12]) await app.rerender(inBox(size));
  expect([before === '', app.text()]).toEqual([false, before]);
});
