import { useState } from 'react';
import { Box, Text } from 'tessera-tui';
import { type Completion, Composer, type ComposerProps, KeyHints } from 'tessera-tui/components';
import type { Meta, StoryObj } from 'tessera-tui/testing';

const COMMANDS = [
  { value: 'clear', label: '/clear', description: 'Start a new conversation' },
  { value: 'commit', label: '/commit', description: 'Commit the staged changes' },
  { value: 'compact', label: '/compact', description: 'Summarise the messages so far' },
  { value: 'model', label: '/model', description: 'Choose another model' },
];
const FILES = ['README.md', 'package.json', 'src/app.tsx', 'src/model.ts', 'src/tools.ts'];
const EARLIER = ['Why does the build fail?', 'Run the tests again', 'Add a test for the build script'];

const completions: Completion[] = [
  { trigger: '/', onlyAtStart: true, search: (query) => COMMANDS.filter(({ value }) => value.startsWith(query)) },
  { trigger: '@', search: (query) => FILES.filter((path) => path.includes(query)) },
];

function Chat(props: ComposerProps) {
  const [sent, setSent] = useState(EARLIER);
  return (
    <Box flexDirection="column">
      <Text color="text.muted" wrap="truncate">
        {'  '}
        {sent.at(-1)?.split('\n')[0]}
      </Text>
      <Composer history={sent} completions={completions} onSubmit={(text) => setSent([...sent, text])} {...props} />
      <KeyHints paddingX={2} />
    </Box>
  );
}

export default {
  title: 'Input/Composer',
  component: Composer,
  render: (args) => <Chat {...args} />,
  args: {
    autoFocus: true,
    borderStyle: 'round',
    placeholder: 'Ask, / for commands, @ for files',
    menuPlacement: 'below',
    editor: false,
  },
  parameters: { columns: 60, rows: 9 },
} satisfies Meta<typeof Composer>;

export const Commands: StoryObj<typeof Composer> = { parameters: { keys: ['/', 'c', 'down'] } };

export const Empty: StoryObj<typeof Composer> = {};

export const History: StoryObj<typeof Composer> = { parameters: { keys: ['ctrl+r', 'b', 'u', 'i'] } };
