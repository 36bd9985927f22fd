import { Box, Text } from 'tessera-tui';
import { BigText } from 'tessera-tui/graphics';
import type { Meta, StoryObj } from 'tessera-tui/testing';

const FONTS = [
  'pixel',
  'pixel-bold',
  'quadrant',
  'ANSI Shadow',
  'Bloody',
  'Colossal',
  'DOS Rebel',
  'Nancyj',
  'Poison',
  'Roman',
  'Slant',
  'Small',
  'Small Poison',
  'Standard',
  'Sub-Zero',
];

export default {
  title: 'Graphics/BigText',
  component: BigText,
  argTypes: { font: { options: FONTS } },
  parameters: { columns: 60, rows: 7 },
} satisfies Meta<typeof BigText>;

export const Banner: StoryObj<typeof BigText> = {
  args: { children: 'Tessera', font: 'ANSI Shadow', gradient: ['#22b8cf', '#b05cf0'], shadow: false },
};

export const PixelFonts: StoryObj = {
  parameters: { rows: 15 },
  render: () => (
    <Box flexDirection="column" gap={1}>
      <BigText shadow color="accent.primary">
        Pixel
      </BigText>
      <BigText font="pixel-bold">Bold</BigText>
      <BigText font="quadrant">Quadrant Ωé</BigText>
    </Box>
  ),
};

export const Spans: StoryObj = {
  parameters: { columns: 40, rows: 6 },
  render: () => (
    <BigText font="Slant" bold>
      <Text color="accent.primary">git</Text>log
    </BigText>
  ),
};
