import { Text } from 'tessera-tui';
import { Grid, GridItem, Panel } from 'tessera-tui/components';
import type { Meta, StoryObj } from 'tessera-tui/testing';

const FIGURES = { Requests: '12,408', Errors: '3', Latency: '41 ms', Uptime: '99.98%' };
const CARDS = Object.entries(FIGURES).map(([title, figure]) => (
  <Panel key={title} title={title} flexGrow={1}>
    <Text bold>{figure}</Text>
  </Panel>
));

export default { title: 'Layout/Grid', component: Grid, parameters: { columns: 60, rows: 9 } } satisfies Meta<
  typeof Grid
>;

export const Dashboard: StoryObj = {
  render: () => (
    <Grid columns={[16, '1fr', '1fr']} rows={[3, 3, 3]} columnGap={1}>
      <GridItem rowSpan={3}>
        <Panel title="Services" flexGrow={1}>
          {'api\nworker\nsearch\nmail'}
        </Panel>
      </GridItem>
      {CARDS}
      <GridItem columnSpan={2}>
        <Panel title="Last deploy">Version 2.4, without errors</Panel>
      </GridItem>
    </Grid>
  ),
};

export const Responsive: StoryObj<typeof Grid> = {
  args: { minColumnWidth: 18, columnGap: 1 },
  render: (args) => <Grid {...args}>{CARDS}</Grid>,
  parameters: { rows: 6 },
};
