import { type ReactNode, useState } from 'react';
import { Box, Text, useApp, useKeymap } from 'tessera-tui';
import { KeyHints, Panel } from 'tessera-tui/components';

export function App(): ReactNode {
  const [count, setCount] = useState(0);
  const { exit } = useApp();

  useKeymap({
    'counter.up': { keys: ['up', '+'], label: 'more', run: () => setCount(count + 1) },
    'counter.down': { keys: ['down', '-'], label: 'less', run: () => setCount(count - 1) },
    'app.quit': { keys: 'q', label: 'quit', run: () => exit() },
  });

  return (
    <Box flexDirection="column" width={32}>
      <Panel title="Counter">
        <Text>
          The count is{' '}
          <Text color="accent.primary" bold>
            {count}
          </Text>
        </Text>
      </Panel>
      <KeyHints paddingX={2} />
    </Box>
  );
}
