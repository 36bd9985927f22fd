import { Box, Text } from 'tessera-tui';
import { Sparkline } from 'tessera-tui/components';
import type { Meta, StoryObj } from 'tessera-tui/testing';
import { wave } from '../sample-data.js';

const VARIANTS = ['bars', 'braille', 'line'] as const;
const LOAD = wave(200, 70);

export default {
  title: 'Charts/Sparkline',
  component: Sparkline,
  args: { data: LOAD },
  argTypes: {
    variant: { options: VARIANTS },
    fit: { options: ['downsample', 'newest', 'oldest'] },
    aggregation: { options: ['peak', 'max', 'min', 'average', 'first', 'last'] },
  },
  parameters: { columns: 50, rows: 4 },
} satisfies Meta<typeof Sparkline>;

export const Variants: StoryObj = {
  render: () => (
    <Box flexDirection="column" gap={1}>
      {VARIANTS.map((variant) => (
        <Box key={variant} alignItems="center">
          <Text color="text.muted">{variant.padEnd(9)}</Text>
          <Sparkline data={LOAD} variant={variant} height={2} />
        </Box>
      ))}
    </Box>
  ),
  parameters: { rows: 8 },
};

export const Gradient: StoryObj<typeof Sparkline> = {
  args: { height: 4, gradient: ['success', 'warning', 'error'], gradientBy: 'height', mirrorX: false, mirrorY: false },
};

export const RisingAndFalling: StoryObj<typeof Sparkline> = {
  args: { height: 3, variant: 'line', styles: { rising: { color: 'success' }, falling: { color: 'error' } } },
};

export const Traffic: StoryObj = {
  render: () => (
    <Box flexDirection="column">
      <Sparkline data={LOAD} height={2} />
      <Sparkline data={wave(200, 45, 0.5)} height={2} mirrorY color="accent.tertiary" />
    </Box>
  ),
};
