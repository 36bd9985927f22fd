import { type ReactNode, useState } from 'react';
import { useInterval } from 'tessera-tui';
import { LogBuffer, type LogLevel, LogView, type LogViewProps } from 'tessera-tui/components';
import type { Meta, StoryObj } from 'tessera-tui/testing';

const LINES: readonly [LogLevel, string][] = [
  ['info', 'GET /orders 200 in 12 ms'],
  ['debug', 'cache hit for orders:recent'],
  ['trace', 'pool has 7 of 10 connections free'],
  ['info', 'POST /orders 201 in 48 ms'],
  ['warn', 'slow query on invoices took 1.4 s'],
  ['error', 'payment gateway timed out'],
  ['info', 'GET /health 200 in 1 ms'],
];

function addLine(buffer: LogBuffer): void {
  const [level, message] = LINES[buffer.total % LINES.length];
  buffer.push({ level, message, time: Date.UTC(2025, 0, 1, 9, 30) + buffer.total * 700 });
}

function Server(props: Omit<LogViewProps, 'buffer'>): ReactNode {
  const [buffer] = useState(() => {
    const filled = new LogBuffer({ capacity: 500 });
    while (filled.total < 42) addLine(filled);
    return filled;
  });
  useInterval(() => addLine(buffer), 700);
  return <LogView {...props} buffer={buffer} formatTime={(time) => new Date(time).toISOString().slice(11, 19)} />;
}

export default {
  title: 'Data/LogView',
  component: LogView,
  render: (args) => <Server {...args} />,
  args: { autoFocus: true, query: '', queryMode: 'substring', minLevel: 'trace' },
  argTypes: {
    queryMode: { options: ['substring', 'fuzzy', 'exact'] },
    minLevel: { options: ['trace', 'debug', 'info', 'warn', 'error'] },
  },
  parameters: { columns: 56, rows: 9 },
} satisfies Meta<typeof LogView>;

export const Following: StoryObj<typeof LogView> = {};

export const Filtered: StoryObj<typeof LogView> = { args: { query: 'orders' } };

export const Paused: StoryObj<typeof LogView> = { parameters: { keys: ['space', 'up', 'up'], advance: 2200 } };
