import { type ReactNode, useState } from 'react';
import { Box, Text, useInterval } from 'tessera-tui';
import { type EasingName, useSpring, useTween } from 'tessera-tui/effects';
import type { Meta, StoryObj } from 'tessera-tui/testing';

export default { title: 'Effects/Motion', parameters: { columns: 60, rows: 7, advance: 400 } } satisfies Meta;

const EASINGS: EasingName[] = ['linear', 'quadIn', 'cubicOut', 'sineInOut', 'backOut', 'bounceOut'];

function Track({ label, value }: { readonly label: string; readonly value: number }): ReactNode {
  return (
    <Text wrap="truncate">
      {label.padEnd(11)}
      <Text color="accent.primary">{'━'.repeat(Math.max(0, Math.round(value)))}●</Text>
    </Text>
  );
}

function Tweened({ easing, target }: { readonly easing: EasingName; readonly target: number }): ReactNode {
  return <Track label={easing} value={useTween(target, { duration: 1000, easing, from: 4 })} />;
}

function Race(): ReactNode {
  const [target, setTarget] = useState(36);
  useInterval(() => setTarget(40 - target), 2000);
  return (
    <Box flexDirection="column">
      {EASINGS.map((easing) => (
        <Tweened key={easing} easing={easing} target={target} />
      ))}
      <Track label="spring" value={useSpring(target, { stiffness: 60, damping: 7, from: 4 })} />
    </Box>
  );
}

export const TweensAndASpring: StoryObj = { name: 'Tweens and a spring', render: Race };
