import { type ReactNode, useState } from 'react';
import type { Meta, StoryObj } from 'tessera-tui/testing';
import { Monitor } from './monitor/monitor.js';
import { sampleSource } from './monitor/sample-source.js';

const SIZE = { columns: 100, rows: 28 };

function SampleMonitor(): ReactNode {
  const [source] = useState(sampleSource);
  return <Monitor source={source} />;
}

export default { title: 'Showcases/Monitor', render: SampleMonitor } satisfies Meta;

export const Overview: StoryObj = { parameters: SIZE };

export const Processes: StoryObj = { parameters: { ...SIZE, keys: ['2', 'down', 'enter'] } };

export const Logs: StoryObj = { parameters: { ...SIZE, keys: ['3', 'p'] } };

export const Commands: StoryObj = { parameters: { ...SIZE, keys: ['ctrl+p'] } };
