import { Text } from 'tessera-tui';
import { Badge, KeyHints, StatusBar } from 'tessera-tui/components';
import type { Meta, StoryObj } from 'tessera-tui/testing';

const HINTS = [
  { keys: '/', label: 'search' },
  { keys: 'f1', label: 'help' },
];

export default {
  title: 'Feedback/StatusBar',
  component: StatusBar,
  parameters: { columns: 60, rows: 1 },
} satisfies Meta<typeof StatusBar>;

export const Editor: StoryObj = {
  render: () => (
    <StatusBar
      left={
        <>
          <Badge>NORMAL</Badge>
          <Text>main</Text>
        </>
      }
      center="src/app.tsx"
      right={<KeyHints hints={HINTS} align="right" />}
    />
  ),
};

export const Plain: StoryObj<typeof StatusBar> = {
  args: { left: 'Connected', center: '3 jobs running', right: 'Ln 12, Col 4' },
};
