import { Box, Text } from 'tessera-tui';
import { Slider } from 'tessera-tui/components';
import type { Meta, StoryObj } from 'tessera-tui/testing';

export default {
  title: 'Input/Slider',
  component: Slider,
  argTypes: { onChange: { action: true } },
  parameters: { columns: 44, rows: 5 },
} satisfies Meta<typeof Slider>;

export const Mixer: StoryObj = {
  render: () => (
    <Box flexDirection="column" gap={1}>
      <Box>
        <Text width={8}>Volume</Text>
        <Slider aria-label="Volume" flexGrow={1} autoFocus defaultValue={65} format={(value) => `${value}%`} />
      </Box>
      <Box>
        <Text width={8}>Blend</Text>
        <Slider aria-label="Blend" flexGrow={1} max={1} step={0.05} defaultValue={0.3} />
      </Box>
      <Box>
        <Text width={8}>Balance</Text>
        <Slider aria-label="Balance" flexGrow={1} disabled min={-100} defaultValue={0} />
      </Box>
    </Box>
  ),
};

export const Single: StoryObj<typeof Slider> = {
  args: { defaultValue: 40, min: 0, max: 100, step: 5, autoFocus: true },
  parameters: { rows: 1 },
};
