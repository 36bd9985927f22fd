import { Box } from 'tessera-tui';
import { ProgressBar } from 'tessera-tui/components';
import type { Meta, StoryObj } from 'tessera-tui/testing';

export default {
  title: 'Feedback/ProgressBar',
  component: ProgressBar,
  argTypes: {
    value: { control: { min: 0, max: 1, step: 0.01 } },
    status: { options: ['accent', 'neutral', 'info', 'success', 'warning', 'error'] },
    variant: { options: ['line', 'block'] },
  },
  parameters: { columns: 48, rows: 7 },
} satisfies Meta<typeof ProgressBar>;

export const Kinds: StoryObj = {
  render: () => (
    <Box flexDirection="column" gap={1}>
      <ProgressBar value={0.42} />
      <ProgressBar value={0.8} gradient="primary" />
      <ProgressBar value={1} status="success" />
      <ProgressBar value={0.63} variant="block" />
    </Box>
  ),
};

export const Indeterminate: StoryObj<typeof ProgressBar> = {
  args: { label: 'Connecting' },
  parameters: { columns: 48, rows: 1, advance: 500 },
};

export const Single: StoryObj<typeof ProgressBar> = {
  args: { value: 0.42, variant: 'line', status: 'accent' },
  parameters: { columns: 48, rows: 1 },
};
