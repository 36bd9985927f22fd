import { type Drawing, PixelCanvas } from 'tessera-tui/graphics';
import type { Meta, StoryObj } from 'tessera-tui/testing';

export default {
  title: 'Graphics/PixelCanvas',
  component: PixelCanvas,
  argTypes: { marker: { options: ['braille', 'half-block'] } },
  parameters: { columns: 60, rows: 13 },
} satisfies Meta<typeof PixelCanvas>;

function shapes(drawing: Drawing): void {
  const star = Array.from({ length: 10 }, (_, index): [number, number] => {
    const [radius, angle] = [index % 2 === 0 ? 9.5 : 4, (index * Math.PI) / 5];
    return [30 + radius * Math.sin(angle), 11 + radius * Math.cos(angle)];
  });
  drawing.circle(9, 12, 8, { color: 'cyan' });
  drawing.circle(9, 12, 3, { color: 'cyan', fill: true });
  drawing.polygon(star, { color: 'yellow', fill: true });
  drawing.rect(43, 4, 59, 20, { color: 'magenta' });
  drawing.line(43, 4, 59, 20, { color: 'magenta' });
}

export const Shapes: StoryObj<typeof PixelCanvas> = {
  args: { draw: shapes, marker: 'braille', xBounds: [0, 60], yBounds: [0, 24], height: 12 },
};

export const HalfBlocks: StoryObj<typeof PixelCanvas> = { args: { ...Shapes.args, marker: 'half-block' } };

function wave(drawing: Drawing): void {
  drawing.line(0, 0, 10, 0, { color: 'text.muted' });
  const points = Array.from({ length: 201 }, (_, index): [number, number] => [
    index / 20,
    Math.exp(-index / 80) * Math.cos(index / 6),
  ]);
  drawing.polyline(points, { color: 'accent.primary' });
  drawing.text(2.2, 0.75, 'first echo');
}

export const Plot: StoryObj<typeof PixelCanvas> = {
  args: {
    draw: wave,
    xBounds: [0, 10],
    yBounds: [-1, 1],
    height: 12,
    borderStyle: 'round',
    borderColor: 'border.unfocused',
  },
};
