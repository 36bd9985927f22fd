import { Panel, Tabs } from 'tessera-tui/components';
import type { Meta, StoryObj } from 'tessera-tui/testing';

export default { title: 'Layout/Tabs', component: Tabs, parameters: { columns: 48, rows: 6 } } satisfies Meta<
  typeof Tabs
>;

export const InPanel: StoryObj<typeof Tabs> = {
  args: {
    items: [
      { value: 'Overview', content: 'All four services are healthy.' },
      { value: 'Logs', content: '12:04 api started\n12:05 worker took job 81' },
      { value: 'Metrics', content: '12,408 requests today' },
      { value: 'Billing', disabled: true },
    ],
    defaultValue: 'Logs',
    autoFocus: true,
    styles: { panel: { paddingX: 1 } },
  },
  render: (args) => (
    <Panel height={6} padding={0}>
      <Tabs {...args} />
    </Panel>
  ),
};

export const Overflowing: StoryObj<typeof Tabs> = {
  args: { items: Array.from({ length: 12 }, (_, index) => `file-${index + 1}.ts`), defaultValue: 'file-7.ts' },
  parameters: { rows: 2 },
};
