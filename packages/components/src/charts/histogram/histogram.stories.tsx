import { Histogram } from 'tessera-tui/components';
import type { Meta, StoryObj } from 'tessera-tui/testing';
import { noise } from '../sample-data.js';

export default {
  title: 'Charts/Histogram',
  component: Histogram,
  parameters: { columns: 60, rows: 14 },
} satisfies Meta<typeof Histogram>;

const data = Array.from({ length: 2000 }, (_, at) => Math.exp(3 + noise(at) + noise(at + 5000) + noise(at + 9000)));

export const Latency: StoryObj<typeof Histogram> = {
  args: { data, label: 'Requests', xAxis: { format: (value) => `${value} ms` }, cursor: true },
};

export const LogAxis: StoryObj<typeof Histogram> = { args: { data, bins: 20, xAxis: { scale: 'log' } } };
