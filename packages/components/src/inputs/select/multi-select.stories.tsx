import { Box, Text } from 'tessera-tui';
import { MultiSelect } from 'tessera-tui/components';
import type { Meta, StoryObj } from 'tessera-tui/testing';

const LABELS = ['bug', 'docs', 'feature', 'performance', 'question', 'security', 'tests'];

export default {
  title: 'Input/MultiSelect',
  component: MultiSelect,
  argTypes: { onChange: { action: true } },
  parameters: { columns: 40, rows: 8, keys: ['enter', 'down'] },
} satisfies Meta<typeof MultiSelect<string>>;

export const Open: StoryObj<typeof MultiSelect<string>> = {
  args: { options: LABELS, defaultValue: ['bug', 'performance'], maxRows: 5, width: 26, disabled: false },
  render: (args) => (
    <Box gap={1} paddingX={1}>
      <Text>Labels</Text>
      <MultiSelect autoFocus {...args} />
    </Box>
  ),
};
