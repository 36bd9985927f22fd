import { Box, Text } from 'tessera-tui';
import { Divider, Panel } from 'tessera-tui/components';
import type { Meta, StoryObj } from 'tessera-tui/testing';

export default {
  title: 'Layout/Divider',
  component: Divider,
  argTypes: { labelAlign: { options: ['start', 'center', 'end'] } },
  parameters: { columns: 48, rows: 9 },
} satisfies Meta<typeof Divider>;

export const Joined: StoryObj = {
  render: () => (
    <Panel title="Release">
      <Text>Version 2.4 is ready to ship.</Text>
      <Divider label="Checks" />
      <Box gap={1}>
        <Text width={20}>{'Types\nTests\nLint'}</Text>
        <Divider orientation="vertical" />
        <Text color="success">{'passed\npassed\npassed'}</Text>
      </Box>
      <Divider />
      <Text color="text.muted">Built in 41 s</Text>
    </Panel>
  ),
};

export const Label: StoryObj<typeof Divider> = { args: { label: 'or', labelAlign: 'center' }, parameters: { rows: 1 } };
