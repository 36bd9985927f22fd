import { Box } from 'tessera-tui';
import { Gauge } from 'tessera-tui/components';
import type { Meta, StoryObj } from 'tessera-tui/testing';

const THRESHOLDS = { warning: 0.7, error: 0.9 };

export default {
  title: 'Feedback/Gauge',
  component: Gauge,
  argTypes: {
    value: { control: { min: 0, max: 1, step: 0.01 } },
    status: { options: ['accent', 'neutral', 'info', 'success', 'warning', 'error'] },
  },
  parameters: { columns: 44, rows: 5 },
} satisfies Meta<typeof Gauge>;

export const Levels: StoryObj = {
  render: () => (
    <Box flexDirection="column" gap={1}>
      <Gauge value={0.34} label="CPU 34%" thresholds={THRESHOLDS} />
      <Gauge value={0.76} label="Memory 76%" thresholds={THRESHOLDS} />
      <Gauge value={0.93} label="Disk 93%" thresholds={THRESHOLDS} />
    </Box>
  ),
  parameters: { columns: 44, rows: 5 },
};

export const Framed: StoryObj<typeof Gauge> = {
  args: { value: 0.5, height: 5, borderStyle: 'round', borderTitle: 'Battery', status: 'success' },
};
