import { Component, type ReactNode } from 'react';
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

/** FIGlet's fonts are an optional package, and the error for its absence says how to install it. */
class SaysWhatIsMissing extends Component<{ children: ReactNode }, { error?: Error }> {
  override state: { error?: Error } = {};

  static getDerivedStateFromError(error: Error): { error: Error } {
    return { error };
  }

  override render(): ReactNode {
    return this.state.error ? <Text>{this.state.error.message}</Text> : this.props.children;
  }
}

export default {
  title: 'Graphics/BigText',
  component: BigText,
  argTypes: { font: { options: FONTS } },
  parameters: { columns: 60, rows: 7 },
} satisfies Meta<typeof BigText>;

export const Banner: StoryObj<typeof BigText> = {
  render: (args) => (
    <SaysWhatIsMissing key={args.font}>
      <BigText {...args} />
    </SaysWhatIsMissing>
  ),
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
    <SaysWhatIsMissing>
      <BigText font="Slant" bold>
        <Text color="accent.primary">git</Text>log
      </BigText>
    </SaysWhatIsMissing>
  ),
};
