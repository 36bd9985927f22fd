import type { ReactNode } from 'react';
import { Box, Text } from 'tessera-tui';
import { VirtualList } from 'tessera-tui/components';
import type { Meta, StoryObj } from 'tessera-tui/testing';

const MESSAGES = [
  'Why is the build slow?',
  'Most of the time goes into type checking, which starts from nothing on each run. Keeping its cache between runs would spare nearly all of it.',
  'How do I keep it?',
  'Turn on incremental builds, and save this file:\nnode_modules/.cache/types.json',
];

function message(index: number): ReactNode {
  const isMine = index % 2 === 0;
  return (
    <Box flexDirection="column">
      <Text bold color={isMine ? 'accent.primary' : 'accent.tertiary'}>
        {isMine ? 'You' : 'Ada'}
      </Text>
      <Text>{MESSAGES[index % MESSAGES.length]}</Text>
    </Box>
  );
}

export default { title: 'Data/VirtualList', parameters: { columns: 56, rows: 16 } } satisfies Meta;

export const Transcript: StoryObj = {
  render: () => (
    <VirtualList
      autoFocus
      stickToEnd
      count={100_000}
      getItem={(index) => index}
      renderItem={message}
      gap={1}
      height={16}
      borderStyle="round"
      borderTitle="Chat"
      paddingLeft={1}
    />
  ),
};

export const TallItem: StoryObj = {
  render: () => (
    <VirtualList
      autoFocus
      height={8}
      items={[2, 20, 3]}
      renderItem={(length) => (
        <Box borderStyle="round" borderColor="border.unfocused" flexDirection="column" paddingX={1}>
          <Text>{Array.from({ length }, (_, line) => `Line ${line + 1} of ${length}`).join('\n')}</Text>
        </Box>
      )}
    />
  ),
  parameters: { rows: 8, keys: ['down'] },
};
