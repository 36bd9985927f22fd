import { Box, Text } from 'tessera-tui';
import { Select } from 'tessera-tui/components';
import type { Meta, StoryObj } from 'tessera-tui/testing';

const REGIONS = ['Frankfurt', 'Montréal', { value: 'Mumbai', label: 'Mumbai', disabled: true }, 'São Paulo', '東京'];

export default {
  title: 'Input/Select',
  component: Select,
  args: { options: REGIONS, placeholder: 'Choose a region', disabled: false },
  argTypes: { onChange: { action: true } },
  render: (args) => (
    <Box gap={1} paddingX={1}>
      <Text>Region</Text>
      <Select autoFocus {...args} />
    </Box>
  ),
  parameters: { columns: 40, rows: 8 },
} satisfies Meta<typeof Select<string>>;

export const Open: StoryObj<typeof Select<string>> = {
  args: { defaultValue: 'Montréal' },
  parameters: { keys: ['enter', 'down'] },
};

export const Closed: StoryObj<typeof Select<string>> = { parameters: { rows: 1 } };
