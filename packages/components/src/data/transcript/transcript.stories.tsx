import { Box, Text } from 'tessera-tui';
import { Transcript } from 'tessera-tui/components';
import type { Meta, StoryObj } from 'tessera-tui/testing';

const TURNS = [
  ['Why is the build slow?', 'It checks every type from nothing. With a cache, only the changed files are checked.'],
  ['Where does the cache go?', 'Beside the output, so that cleaning the build removes it too.'],
  ['And in CI?', 'Keep the cache between runs, keyed by the lockfile…'],
];
const messages = TURNS.flat().map((text, id) => ({ id, text, isUser: id % 2 === 0, done: id < 5 }));

const render = () => (
  <Transcript
    items={messages}
    gap={1}
    getKey={({ id }) => id}
    isFinished={({ done }) => done}
    renderItem={({ text, isUser }) => (
      <Box gap={1} color={isUser ? 'accent.primary' : undefined}>
        <Text>{isUser ? '»' : '●'}</Text>
        <Text bold={isUser}>{text}</Text>
      </Box>
    )}
  />
);

export default { title: 'Data/Transcript', parameters: { columns: 56, rows: 14 } } satisfies Meta;

export const Inline: StoryObj = { render, parameters: { inline: true } };

export const Search: StoryObj = { render, parameters: { keys: ['ctrl+f', ...'cache', 'enter'] } };
