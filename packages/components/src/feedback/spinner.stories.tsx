import { Box } from 'tessera-tui';
import { Spinner } from 'tessera-tui/components';
import type { Meta, StoryObj } from 'tessera-tui/testing';

const ANIMATIONS = ['dots', 'line', 'arc', 'circle', 'bar', 'pulse', 'ellipsis'] as const;

export default {
  title: 'Feedback/Spinner',
  component: Spinner,
  parameters: { columns: 36, rows: 4 },
} satisfies Meta<typeof Spinner>;

export const Steps: StoryObj = {
  render: () => (
    <Box flexDirection="column">
      <Spinner status="success">Installed 214 packages</Spinner>
      <Spinner status="warning">Linted, with 2 warnings</Spinner>
      <Spinner>Running the tests</Spinner>
    </Box>
  ),
};

export const Animations: StoryObj = {
  render: () => (
    <Box flexWrap="wrap">
      {ANIMATIONS.map((name) => (
        <Spinner key={name} frames={name} width={18}>
          {name}
        </Spinner>
      ))}
    </Box>
  ),
};

export const Single: StoryObj<typeof Spinner> = {
  args: { children: 'Loading', frames: 'dots', interval: 80 },
  argTypes: { frames: { options: ANIMATIONS } },
  parameters: { rows: 1 },
};
