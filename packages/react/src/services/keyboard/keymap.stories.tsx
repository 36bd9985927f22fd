import { type ReactNode, useState } from 'react';
import {
  Box,
  KeymapProvider,
  Text,
  useActiveBindings,
  useCommand,
  useCommands,
  useKeyMode,
  useKeymap,
} from 'tessera-tui';
import type { Meta, StoryObj } from 'tessera-tui/testing';

export default { title: 'Core/Key bindings', parameters: { rows: 6 } } satisfies Meta;

function Modes(): ReactNode {
  const [mode, setMode] = useKeyMode();
  const [last, setLast] = useState('nothing yet');
  useKeymap({
    'go.top': { keys: 'g g', run: () => setLast('go.top') },
    'mode.visual': { keys: 'v', enabled: !mode, run: () => setMode('visual') },
  });
  useKeymap(
    {
      'visual.yank': { keys: 'y', run: () => setLast('visual.yank') },
      'mode.leave': { keys: 'escape', run: () => setMode(undefined) },
    },
    { mode: 'visual' },
  );
  useCommand({
    id: 'file.save',
    label: 'Save',
    category: 'File',
    key: 'ctrl+x ctrl+s',
    run: () => setLast('file.save'),
  });
  return (
    <Box flexDirection="column">
      <Text>
        Mode <Text bold>{mode ?? 'normal'}</Text>, and the last action was <Text bold>{last}</Text>.
      </Text>
      <Text color="text.muted" marginBottom={1}>
        Commands:{' '}
        {useCommands()
          .map(({ label }) => label)
          .join(', ')}
      </Text>
      {useActiveBindings().map(({ action, keys }) => (
        <Text key={action}>
          <Text color="accent.primary">{keys.join(', ').padEnd(16)}</Text>
          {action}
        </Text>
      ))}
    </Box>
  );
}

export const ChordsAndModes: StoryObj<{ top: string }> = {
  args: { top: 'g g' },
  argTypes: { top: { options: ['g g', 'home', 'ctrl+t'] } },
  render: ({ top }) => (
    <KeymapProvider keymap={{ 'go.top': top }}>
      <Modes />
    </KeymapProvider>
  ),
};
