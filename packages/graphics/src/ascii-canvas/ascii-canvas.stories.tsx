import { Box } from 'tessera-tui';
import { AsciiCanvas, type AsciiCell, parseSprite } from 'tessera-tui/graphics';
import type { Meta, StoryObj } from 'tessera-tui/testing';

export default {
  title: 'Graphics/AsciiCanvas',
  component: AsciiCanvas,
  parameters: { columns: 48, rows: 8 },
} satisfies Meta<typeof AsciiCanvas>;

function robotFrame(eyes: string, duration: number): object {
  const content = ['     ●', '╭────┴────╮', `│  ${eyes}   ${eyes}  │`, '│   ╰─╯   │', '╰──┬───┬──╯', '  ─┘   └─'];
  return { content, duration, colors: { foreground: { '5,0': '#ff0000', '3,2': '#00ffff', '7,2': '#00ffff' } } };
}

const robot = parseSprite({ frames: [robotFrame('■', 1400), robotFrame('─', 160)] });

export const Sprites: StoryObj = {
  render: () => (
    <Box gap={4} padding={1}>
      <AsciiCanvas sprite={robot} colorMap={{ '#00ffff': 'accent.primary', '#ff0000': 'red' }} />
      <AsciiCanvas sprite={robot} speed={1.7} color="green" colorMap={{ '#00ffff': 'yellow', '#ff0000': 'yellow' }} />
      <AsciiCanvas
        sprite={robot}
        frame={1}
        color="text.muted"
        colorMap={{ '#00ffff': 'text.muted', '#ff0000': 'text.muted' }}
      />
    </Box>
  ),
};

function ripple(x: number, y: number, { width, height }: { width: number; height: number }): AsciiCell {
  const level = (1 + Math.cos(Math.hypot((x - width / 2) / 2, y - height / 2) * 1.1)) / 2;
  return { char: ' .:-=+*#'[Math.floor(level * 7.99)], color: level > 0.7 ? 'cyan' : 'blue' };
}

export const CellFunction: StoryObj = {
  parameters: { rows: 13 },
  render: () => <AsciiCanvas cell={ripple} height={12} aria-label="Ripples" />,
};

export const Lines: StoryObj<typeof AsciiCanvas> = {
  args: {
    lines: ['   /\\', '  /  \\  /\\', ' /    \\/  \\', '/______\\___\\'],
    borderStyle: 'round',
    borderColor: 'border.unfocused',
    color: 'accent.primary',
    paddingX: 1,
  },
  parameters: { columns: 20, rows: 6 },
};
