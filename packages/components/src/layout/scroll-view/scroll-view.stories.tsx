import { Text } from 'tessera-tui';
import { ScrollView } from 'tessera-tui/components';
import type { Meta, StoryObj } from 'tessera-tui/testing';

const STEPS = ['resolve', 'fetch', 'compile', 'link', 'test'];

export default {
  title: 'Layout/ScrollView',
  component: ScrollView,
  args: { height: 10, borderStyle: 'round', paddingX: 1, autoFocus: true },
  argTypes: {
    axis: { options: ['vertical', 'horizontal', 'both'] },
    scrollbar: { options: ['auto', 'always', 'never'] },
  },
  render: (args) => (
    <ScrollView {...args}>
      {Array.from({ length: 30 }, (_, row) => (
        <Text key={row}>
          <Text color="text.muted">{String(row + 1).padStart(2)}</Text> {STEPS[row % 5].padEnd(8)}
          packages/module-{Math.floor(row / 5)}/src/index.ts finished without warnings in {20 + ((row * 37) % 80)} ms
        </Text>
      ))}
    </ScrollView>
  ),
  parameters: { columns: 50, rows: 10 },
} satisfies Meta<typeof ScrollView>;

export const BothAxes: StoryObj<typeof ScrollView> = { args: { axis: 'both' }, parameters: { keys: ['pagedown'] } };

export const Wrapped: StoryObj<typeof ScrollView> = { args: { axis: 'vertical' } };
