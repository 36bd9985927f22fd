import type { ReactNode } from 'react';
import { Box, Text } from 'tessera-tui';
import { KeyHints, Panel } from 'tessera-tui/components';
import { useProgram } from 'tessera-tui/state';
import { stopwatch } from './stopwatch.js';

export function App(): ReactNode {
  const [{ tenths, isRunning }] = useProgram(stopwatch);
  const hints = [
    { keys: 'space', label: isRunning ? 'stop' : 'start' },
    { keys: 'r', label: 'reset' },
    { keys: 'q', label: 'quit' },
  ];
  return (
    <Box flexDirection="column" width={36}>
      <Panel title="Stopwatch">
        <Text color={isRunning ? 'accent.primary' : undefined} bold>
          {(tenths / 10).toFixed(1)} s
        </Text>
      </Panel>
      <KeyHints hints={hints} paddingX={2} />
    </Box>
  );
}
