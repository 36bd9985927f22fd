import type { ReactNode } from 'react';
import { Box, Text, useAnimation } from 'tessera-tui';
import { cellFilter, Effect, EffectTimeline, fx } from 'tessera-tui/effects';
import type { Meta, StoryObj } from 'tessera-tui/testing';

export default {
  title: 'Effects/Timeline',
  component: EffectTimeline,
  parameters: { columns: 60, rows: 13, advance: 1000 },
} satisfies Meta<typeof EffectTimeline>;

const notice = fx.sequence(
  fx.parallel(
    fx.sweepIn('right', 500).where(cellFilter.outer(1)),
    fx.prolongStart(300, fx.coalesce(500)).where(cellFilter.inner(1)),
  ),
  fx.sleep(700),
  fx.dissolve(500),
);

function Player(): ReactNode {
  const time = useAnimation({ interval: 33 }).time % notice.duration;
  return (
    <Box flexDirection="column" gap={1}>
      <Effect effect={notice} time={time} borderStyle="round" borderColor="accent.primary" justifyContent="center">
        <Text bold>Your changes have been published</Text>
      </Effect>
      <EffectTimeline effect={notice} time={time} />
    </Box>
  );
}

export const Playing: StoryObj = { render: Player };

export const Endless: StoryObj = {
  render: () => (
    <EffectTimeline effect={fx.sequence(fx.fadeIn(300), fx.repeating(fx.pingPong(fx.fadeToFg('red', 400))))} />
  ),
  parameters: { rows: 8 },
};
