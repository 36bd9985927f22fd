import { type ReactNode, useState } from 'react';
import { Box, Text, useInput } from 'tessera-tui';
import { fx, Transition } from 'tessera-tui/effects';
import type { Meta, StoryObj } from 'tessera-tui/testing';

export default {
  title: 'Effects/Transition',
  component: Transition,
  parameters: { columns: 56, rows: 9, advance: 400 },
} satisfies Meta<typeof Transition>;

function Notice(): ReactNode {
  const [show, setShow] = useState(true);
  useInput((input) => input === ' ' && setShow(!show));
  return (
    <Box flexDirection="column" flexGrow={1}>
      {['parser', 'layout', 'painter', 'screens', 'widgets', 'effects', 'gallery'].map((name) => (
        <Text key={name} color="text.muted">
          {`${name} `.padEnd(48, '.')} built
        </Text>
      ))}
      <Box marginTop={1}>
        <Text color="text.muted">space {show ? 'hide' : 'show'}</Text>
      </Box>
      <Transition
        show={show}
        enter={fx.sweepIn('right', 600)}
        exit={fx.dissolve(400)}
        position="absolute"
        left={11}
        top={1}
        flexDirection="column"
        borderStyle="round"
        borderColor="accent.primary"
        backgroundColor="bg.panel"
        paddingX={2}
      >
        <Text bold>Build complete</Text>
        <Text>Seven packages took 4.2 s,</Text>
        <Text>and all their tests passed.</Text>
      </Transition>
    </Box>
  );
}

export const OverContent: StoryObj = { render: Notice };
