import { Box } from 'tessera-tui';
import { Button } from 'tessera-tui/components';
import type { Meta, StoryObj } from 'tessera-tui/testing';

export default {
  title: 'Input/Button',
  component: Button,
  argTypes: { onPress: { action: true }, variant: { options: ['primary', 'secondary', 'danger', 'ghost'] } },
  parameters: { columns: 56, rows: 1 },
} satisfies Meta<typeof Button>;

export const Variants: StoryObj = {
  render: () => (
    <Box gap={2}>
      <Button variant="primary" autoFocus>
        Save
      </Button>
      <Button>Cancel</Button>
      <Button variant="danger">Delete</Button>
      <Button variant="ghost">More</Button>
      <Button disabled>Undo</Button>
    </Box>
  ),
};

export const Single: StoryObj<typeof Button> = {
  args: { children: 'Deploy', variant: 'secondary', disabled: false, autoFocus: true },
};
