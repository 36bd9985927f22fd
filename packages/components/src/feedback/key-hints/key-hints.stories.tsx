import { Box } from 'tessera-tui';
import { Checkbox, KeyHints, Slider } from 'tessera-tui/components';
import type { Meta, StoryObj } from 'tessera-tui/testing';

export default {
  title: 'Feedback/KeyHints',
  component: KeyHints,
  argTypes: { align: { options: ['left', 'center', 'right'] } },
  parameters: { columns: 56, rows: 4 },
} satisfies Meta<typeof KeyHints>;

export const Given: StoryObj<typeof KeyHints> = {
  args: {
    hints: [
      { keys: ['up', 'down'], label: 'move' },
      { keys: 'enter', label: 'open' },
      { keys: 'ctrl+s', label: 'save' },
      { keys: '/', label: 'search' },
      { keys: 'q', label: 'quit' },
    ],
    maxRows: 1,
    align: 'left',
  },
  parameters: { columns: 56, rows: 1 },
};

export const FromTheFocus: StoryObj = {
  render: () => (
    <Box flexDirection="column">
      <Slider autoFocus defaultValue={40} />
      <Checkbox>Mute</Checkbox>
      <KeyHints marginTop={1} />
    </Box>
  ),
};
