import { useMemo } from 'react';
import { Chart } from 'tessera-tui/components';
import type { Meta, StoryObj } from 'tessera-tui/testing';
import { noise, wave } from '../sample-data.js';

export default {
  title: 'Charts/Chart',
  component: Chart,
  argTypes: { type: { options: ['line', 'bar', 'scatter'] }, marker: { options: ['braille', 'half-block'] } },
  parameters: { columns: 64, rows: 15 },
} satisfies Meta<typeof Chart>;

export const Lines: StoryObj<typeof Chart> = {
  args: {
    series: [
      { label: 'CPU', data: wave(61, 36) },
      { label: 'Memory', data: wave(61, 90, 0.7).map((value) => value / 2) },
    ],
    thresholds: [{ value: 90, label: 'limit' }],
    xAxis: { format: (value) => `${value}s` },
    yAxis: { min: 0, format: (value) => `${value}%` },
    grid: false,
    legend: true,
  },
};

export const Bars: StoryObj<typeof Chart> = {
  args: {
    type: 'bar',
    series: [
      { label: 'Revenue', data: [42_000, 55_000, 38_000, 61_000, 72_000, 66_000] },
      { label: 'Profit', data: [8000, 14_000, -12_000, 17_000, 26_000, 21_000] },
    ],
    xAxis: { labels: ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun'] },
    grid: true,
  },
};

const SIZES = Array.from({ length: 160 }, (_, index) => noise(index) * 8);

export const Scatter: StoryObj<typeof Chart> = {
  args: {
    series: [
      {
        type: 'scatter',
        label: 'Requests',
        x: SIZES,
        data: SIZES.map((size, at) => 20 + size * 9 + noise(at + 500) * 40),
      },
      { label: 'Fit', x: [0, 8], data: [40, 112] },
    ],
    xAxis: { title: 'Size, MB' },
    yAxis: { title: 'Time, ms' },
  },
};

export const HalfBlocks: StoryObj<typeof Chart> = { args: { ...Lines.args, marker: 'half-block', grid: true } };

export const MillionPoints: StoryObj = {
  render: function MillionPoints() {
    const data = useMemo(
      () =>
        Float32Array.from({ length: 1_000_000 }, (_, at) => (at === 654_321 ? 9 : Math.sin(at / 60_000) + noise(at))),
      [],
    );
    return <Chart series={[{ data, label: 'One spike in a million' }]} />;
  },
};

export const Empty: StoryObj<typeof Chart> = { args: { series: [], height: 5 }, parameters: { rows: 5 } };
