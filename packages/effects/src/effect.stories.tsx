import { type ReactNode, useState } from 'react';
import { Box, Text, useColorScheme, useInput } from 'tessera-tui';
import { type CellEffect, cellFilter, Effect, fx } from 'tessera-tui/effects';
import type { Meta, StoryObj } from 'tessera-tui/testing';

export default {
  title: 'Effects/Effect',
  component: Effect,
  parameters: { columns: 60, rows: 13, advance: 1000 },
} satisfies Meta<typeof Effect>;

/** Each effect on a card of its own, to and fro. */
function Cards({ effects }: { readonly effects: Record<string, CellEffect> }): ReactNode {
  // A fade needs the terminal's own colours, which an app that reads no keys only learns by asking.
  useColorScheme();
  return (
    <Box flexWrap="wrap" columnGap={1} rowGap={1}>
      {Object.entries(effects).map(([label, effect]) => (
        <Box key={label} flexDirection="column" width={19}>
          <Text color="text.muted"> {label}</Text>
          <Effect
            effect={fx.repeating(fx.pingPong(effect))}
            flexDirection="column"
            borderStyle="round"
            borderColor="accent.primary"
            paddingX={1}
          >
            <Text bold>Release 2.4</Text>
            <Text color="success">✓ 312 checks</Text>
            <Text>From Tokyo 東京</Text>
          </Effect>
        </Box>
      ))}
    </Box>
  );
}

export const Catalogue: StoryObj = {
  render: () => (
    <Cards
      effects={{
        dissolve: fx.dissolve(2000),
        fadeOut: fx.fadeOut(2000),
        sweepIn: fx.sweepIn('right', 2000),
        slideOut: fx.slideOut('right', 2000, { length: 7, randomness: 4 }),
        hslShiftFg: fx.hslShiftFg({ hue: -160 }, 2000),
        translateBuf: fx.translateBuf({ x: 9 }, 2000),
      }}
    />
  ),
};

export const Filters: StoryObj = {
  render: () => (
    <Cards
      effects={{
        outer: fx.dissolve(2000).where(cellFilter.outer(1)),
        inner: fx.dissolve(2000).where(cellFilter.inner(1)),
        text: fx.fadeToFg('accent.tertiary', 900).where(cellFilter.text()),
        color: fx.dissolve(2000).where(cellFilter.color('success')),
        position: fx.fadeOut(1500).where(cellFilter.position((x) => x >= 9)),
        area: fx
          .fadeTo({ backgroundColor: 'accent.primary' }, 3000)
          .where(cellFilter.area({ x: 1, y: 1, width: 17, height: 1 })),
      }}
    />
  ),
};

const decode = fx.effectFn(2000, (x, y, { cells, progress, random }) => {
  if (cells.isBlank(x, y) || random(x, y) < progress) return;
  cells.setChar(
    x,
    y,
    Math.floor(random(y, x) * 16 + progress * 40)
      .toString(16)
      .slice(-1),
  );
  cells.setColor(x, y, 'text.muted');
});

function Replay(): ReactNode {
  const [plays, setPlays] = useState(0);
  useInput((input) => input === ' ' && setPlays(plays + 1));
  return (
    <Box flexDirection="column" gap={1}>
      <Effect effect={decode} replayKey={plays}>
        <Text bold>The quick brown fox jumps over the lazy dog</Text>
      </Effect>
      <Text color="text.muted">space replay</Text>
    </Box>
  );
}

export const Custom: StoryObj = { render: Replay, parameters: { columns: 50, rows: 3, advance: 1750 } };
