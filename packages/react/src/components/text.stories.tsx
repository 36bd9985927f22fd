import { Box, Text } from 'tessera-tui';
import type { Meta, StoryObj } from 'tessera-tui/testing';

export default { title: 'Core/Text', component: Text, parameters: { columns: 60, rows: 4 } } satisfies Meta<
  typeof Text
>;

export const Styles: StoryObj = {
  render: () => (
    <Box flexDirection="column">
      <Text>
        <Text bold>bold</Text> <Text dimColor>dim</Text> <Text italic>italic</Text> <Text underline>underline</Text>{' '}
        <Text underline="curly">curly</Text> <Text strikethrough>struck</Text> <Text inverse>inverse</Text>
      </Text>
      <Text>
        {['red', 'yellow', 'green', 'cyan', 'blue', 'magenta', '#ff8700', 'ansi256(99)'].map((color) => (
          <Text key={color} color={color}>
            {color}{' '}
          </Text>
        ))}
      </Text>
      <Text>
        <Text href="https://example.com" color="accent.primary">
          a link
        </Text>
        , {'\x1b[32mcolour codes\x1b[0m'}, 日本語 and 👍🏽
      </Text>
      <Text literal>{'literal: \x1b[32m\x07'}</Text>
    </Box>
  ),
};

export const Wrapping: StoryObj<typeof Text> = {
  args: {
    wrap: 'wrap',
    textAlign: 'justify',
    width: 36,
    children: 'Text wraps at its painted width, between words, and a long run of 日本語の文章はどこでも折り返せます。',
  },
  argTypes: {
    wrap: { options: ['wrap', 'hard', 'truncate', 'truncate-middle', 'truncate-start'] },
    textAlign: { options: ['left', 'center', 'right', 'justify'] },
  },
};
