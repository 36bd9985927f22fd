import { Box } from 'tessera-tui';
import { Checkbox } from 'tessera-tui/components';
import type { Meta, StoryObj } from 'tessera-tui/testing';

export default {
  title: 'Input/Checkbox',
  component: Checkbox,
  argTypes: { onChange: { action: true } },
  parameters: { columns: 36, rows: 4 },
} satisfies Meta<typeof Checkbox>;

export const States: StoryObj = {
  render: () => (
    <Box flexDirection="column">
      <Checkbox autoFocus defaultValue>
        Run the tests
      </Checkbox>
      <Checkbox>Publish a preview</Checkbox>
      <Checkbox indeterminate>Notify all reviewers</Checkbox>
      <Checkbox disabled>Skip the checks</Checkbox>
    </Box>
  ),
};

export const Single: StoryObj<typeof Checkbox> = {
  parameters: { rows: 1 },
  args: { children: 'Remember me', indeterminate: false, disabled: false, autoFocus: true },
};
