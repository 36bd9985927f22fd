import { Box } from 'tessera-tui';
import { NumberInput } from 'tessera-tui/components';
import type { Meta, StoryObj } from 'tessera-tui/testing';

export default {
  title: 'Input/NumberInput',
  component: NumberInput,
  argTypes: { onChange: { action: true } },
  parameters: { columns: 64, rows: 3 },
} satisfies Meta<typeof NumberInput>;

export const Variants: StoryObj = {
  render: () => (
    <Box gap={1}>
      <NumberInput
        borderStyle="round"
        borderTitle="Workers"
        defaultValue={4}
        min={1}
        max={16}
        precision={0}
        autoFocus
      />
      <NumberInput borderStyle="round" borderTitle="Price" prefix="$" defaultValue={9.5} step={0.25} precision={2} />
      <NumberInput borderStyle="round" borderTitle="Delay" suffix="ms" defaultValue={0} min={0} step={50} />
    </Box>
  ),
};

export const Plain: StoryObj<typeof NumberInput> = {
  args: { defaultValue: 42, min: 0, max: 100, step: 1, autoFocus: true },
  parameters: { columns: 24, rows: 1 },
};
