import { Box } from 'tessera-tui';
import { Button, Tooltip } from 'tessera-tui/components';
import type { Meta, StoryObj } from 'tessera-tui/testing';

export default {
  title: 'Overlays/Tooltip',
  component: Tooltip,
  argTypes: { placement: { options: ['top', 'bottom', 'left', 'right'] } },
  parameters: { columns: 44, rows: 5, advance: 400 },
} satisfies Meta<typeof Tooltip>;

export const OnFocus: StoryObj<typeof Tooltip> = {
  args: { text: 'Writes the file to disk', placement: 'top', delay: 400 },
  render: (args) => (
    <Box marginTop={3} marginLeft={12} gap={2}>
      <Tooltip {...args}>
        <Button autoFocus>Save</Button>
      </Tooltip>
      <Tooltip {...args} text="Drops your changes">
        <Button>Revert</Button>
      </Tooltip>
    </Box>
  ),
};
