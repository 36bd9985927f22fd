import { Box } from 'tessera-tui';
import { TextInput } from 'tessera-tui/components';
import type { Meta, StoryObj } from 'tessera-tui/testing';

export default {
  title: 'Input/TextInput',
  component: TextInput,
  argTypes: { onChange: { action: true }, onSubmit: { action: true } },
  parameters: { columns: 44, rows: 3 },
} satisfies Meta<typeof TextInput>;

export const Variants: StoryObj = {
  render: () => (
    <Box flexDirection="column">
      <TextInput borderStyle="round" borderTitle="Name" defaultValue="Ada Lovelace" autoFocus />
      <TextInput borderStyle="round" borderTitle="Mail" placeholder="you@example.com" />
      <TextInput borderStyle="round" borderTitle="Password" defaultValue="analytical" mask />
    </Box>
  ),
  parameters: { rows: 9, keys: ['ctrl+shift+left'] },
};

export const Prompt: StoryObj<typeof TextInput> = {
  args: { prefix: '»', placeholder: 'Search the docs', suffix: '128 pages', autoFocus: true },
  parameters: { rows: 1 },
};

export const Validated: StoryObj<typeof TextInput> = {
  args: {
    borderStyle: 'round',
    borderTitle: 'Branch',
    defaultValue: 'fix',
    autoFocus: true,
    validate: (text) => (text.includes(' ') ? 'No spaces' : undefined),
  },
  parameters: { keys: ['space', 'i', 't'] },
};

export const Disabled: StoryObj<typeof TextInput> = {
  args: { borderStyle: 'round', defaultValue: '東京 🗼 Tokyo', disabled: true },
};
