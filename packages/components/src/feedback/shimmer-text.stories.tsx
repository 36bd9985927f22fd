import { ShimmerText } from 'tessera-tui/components';
import type { Meta, StoryObj } from 'tessera-tui/testing';

export default {
  title: 'Feedback/ShimmerText',
  component: ShimmerText,
  parameters: { columns: 40, rows: 1 },
} satisfies Meta<typeof ShimmerText>;

export const Thinking: StoryObj<typeof ShimmerText> = {
  args: { children: 'Reading the repository…', speed: 20, spread: 4, paused: false },
  parameters: { columns: 40, rows: 1, advance: 750 },
};

export const Colored: StoryObj<typeof ShimmerText> = {
  args: { children: 'Deploying to production', gradient: ['accent.secondary', 'accent.tertiary'] },
  parameters: { columns: 40, rows: 1, advance: 750 },
};
