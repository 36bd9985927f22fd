import { useMemo } from 'react';
import { Chart } from 'tessera-tui/components';
import type { Meta, StoryObj } from 'tessera-tui/testing';
import { noise, wave } from '../sample-data.js';

export default {
  title: 'Charts/Chart',
  component: Chart,
  argTypes: { type: { options: ['line', 'area', 'bar', 'scatter'] }, marker: { options: ['braille', 'half-block'] } },
  parameters: { columns: 60, rows: 15 },
} satisfies Meta<typeof Chart>;

const START = Date.UTC(2026, 9, 24, 18);

export const OverTime: StoryObj<typeof Chart> = {
  args: {
    series: [
      {
        label: 'CPU',
        x: Array.from({ length: 145 }, (_, index) => START + index * 300_000),
        data: wave(145, 80).map((value, index) => (index > 100 && index < 108 ? Number.NaN : value)),
      },
    ],
    xAxis: { scale: 'time', timeZone: 'Europe/Berlin', locale: 'en-GB' },
    yAxis: { min: 0, format: (value) => `${Math.round(value)}%` },
    cursor: true,
    autoFocus: true,
  },
};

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

export const StackedAreas: StoryObj<typeof Chart> = {
  args: {
    type: 'area',
    stacked: true,
    series: ['User', 'System', 'Wait'].map((label, index) => ({
      label,
      data: wave(60, 70, index / 5).map((value) => value / (index + 2)),
    })),
  },
};

export const HorizontalBars: StoryObj<typeof Chart> = {
  args: {
    orientation: 'horizontal',
    stacked: true,
    series: [
      { label: 'Passed', data: [182, 140, 96, 61, 24] },
      { label: 'Skipped', data: [12, 31, 0, 9, 3] },
    ],
    xAxis: { labels: ['api', 'web', 'billing', 'search', 'mail'] },
    cursor: true,
  },
  parameters: { rows: 12 },
};

export const LogAxis: StoryObj<typeof Chart> = {
  args: {
    series: [{ label: 'Rows', data: wave(60).map((value, index) => value * 1.2 ** index) }],
    yAxis: { scale: 'log' },
  },
};

export const Gradient: StoryObj<typeof Chart> = {
  args: { series: [{ data: wave(120, 70) }], gradient: ['#77ca9b', '#cbc06c', '#dc4c4c'], yAxis: { min: 0, max: 100 } },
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
