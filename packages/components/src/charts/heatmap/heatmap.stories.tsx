import { Heatmap } from 'tessera-tui/components';
import type { Meta, StoryObj } from 'tessera-tui/testing';
import { noise } from '../sample-data.js';

const DAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];
const HOURS = Array.from({ length: 24 }, (_, hour) => hour);
const VISITS = DAYS.map((_, day) =>
  HOURS.map((hour) =>
    Math.round((day < 5 ? 80 : 35) * Math.exp(-(((hour - 14) / 6) ** 2)) + 15 * noise(day * 24 + hour)),
  ),
);

export default {
  title: 'Charts/Heatmap',
  component: Heatmap,
  args: { data: VISITS, rowLabels: DAYS, legend: true },
  argTypes: { cellMode: { options: ['background', 'shade', 'glyph', 'glyph-foreground'] } },
  parameters: { columns: 54, rows: 10 },
} satisfies Meta<typeof Heatmap>;

export const Week: StoryObj<typeof Heatmap> = {
  args: { cellWidth: 2, columnLabels: HOURS.map((hour) => (hour % 3 === 0 ? `${hour}h` : '')) },
};

export const Values: StoryObj<typeof Heatmap> = {
  args: {
    data: VISITS.map((day) => day.slice(6, 14)).with(2, [21, 30, Number.NaN, 47, 55, 70, 84, 90]),
    columnLabels: HOURS.slice(6, 14).map((hour) => `${hour}h`),
    gradient: ['#3cb371', '#f2d16b', '#e25257'],
    cellWidth: 6,
    showValues: true,
  },
};

export const Glyphs: StoryObj<typeof Heatmap> = {
  args: { cellMode: 'glyph-foreground', glyph: '■', cellWidth: 1, columnGap: 1, legendGap: 1 },
};
