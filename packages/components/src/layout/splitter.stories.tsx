import { Text } from 'tessera-tui';
import { Panel, Splitter } from 'tessera-tui/components';
import type { Meta, StoryObj } from 'tessera-tui/testing';

export default {
  title: 'Layout/Splitter',
  component: Splitter,
  argTypes: { orientation: { options: ['horizontal', 'vertical'] } },
  parameters: { columns: 56, rows: 10 },
} satisfies Meta<typeof Splitter>;

const PADDED = { pane: { paddingX: 1 } };

export const Editor: StoryObj = {
  render: () => (
    <Panel title="Project" height={10} padding={0}>
      <Splitter defaultSizes={[1, 2]} minSize={[12, 20]}>
        <Text marginX={1}>{'app.tsx\nrouter.ts\ntheme.ts'}</Text>
        <Splitter orientation="vertical" defaultSizes={[2, 1]} styles={PADDED}>
          <Text>Drag a line, or press Tab and move it with the arrows.</Text>
          <Text color="text.muted">$ npm test</Text>
        </Splitter>
      </Splitter>
    </Panel>
  ),
  parameters: { keys: ['tab'] },
};

const Version = ({ name, tries, color }: { name: string; tries: number; color?: string }) => (
  <Text>
    <Text bold>{name}</Text>
    {'\n\nwait: 250\n'}
    <Text color={color}>tries: {tries}</Text>
    {'\njitter: true'}
  </Text>
);

export const ThreePanes: StoryObj<typeof Splitter> = {
  args: { orientation: 'horizontal', height: 5, minSize: 1, styles: PADDED },
  render: (args) => (
    <Splitter {...args}>
      <Version name="Base" tries={3} />
      <Version name="Ours" tries={5} color="success" />
      <Version name="Theirs" tries={8} color="warning" />
    </Splitter>
  ),
  parameters: { rows: 5 },
};
