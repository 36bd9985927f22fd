import { Box } from 'tessera-tui';
import { Badge } from 'tessera-tui/components';
import type { Meta, StoryObj } from 'tessera-tui/testing';

const STATUSES = ['accent', 'neutral', 'info', 'success', 'warning', 'error'] as const;

export default {
  title: 'Feedback/Badge',
  component: Badge,
  argTypes: { status: { options: STATUSES }, variant: { options: ['solid', 'outline'] } },
  parameters: { columns: 60, rows: 3 },
} satisfies Meta<typeof Badge>;

export const Statuses: StoryObj = {
  render: () => (
    <Box flexDirection="column" gap={1}>
      {(['solid', 'outline'] as const).map((variant) => (
        <Box key={variant} gap={1}>
          {STATUSES.map((status) => (
            <Badge key={status} status={status} variant={variant}>
              {status}
            </Badge>
          ))}
        </Box>
      ))}
    </Box>
  ),
};

export const Single: StoryObj<typeof Badge> = {
  args: { children: 'passing', status: 'success', variant: 'solid' },
  parameters: { rows: 1 },
};
