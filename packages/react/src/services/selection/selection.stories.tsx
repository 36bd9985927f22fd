import { Box, Text, useTextSelection } from 'tessera-tui';
import type { Meta, StoryObj } from 'tessera-tui/testing';

export default { title: 'Core/Selection', parameters: { rows: 9 } } satisfies Meta;

const LINES = [
  'Drag across this text, or click twice for a word.',
  'Three clicks take a whole line, even one that is long enough to be wrapped into several rows.',
  'The numbers and the border are not copied.',
  'Drag past the bottom edge,',
  'and the box scrolls',
  'to its end.',
];

export const Copy: StoryObj = {
  render: function Copy() {
    const { getText } = useTextSelection();
    return (
      <>
        <Box
          flexDirection="column"
          height={7}
          overflow="scroll"
          borderStyle="round"
          borderColor="border.unfocused"
          paddingX={1}
        >
          {LINES.map((line, index) => (
            <Box key={line}>
              <Text selectable={false} color="text.muted" flexShrink={0}>
                {index + 1}{' '}
              </Text>
              <Text>{line}</Text>
            </Box>
          ))}
        </Box>
        <Text color="text.muted" selectable={false}>
          {getText() ? `Selected: ${JSON.stringify(getText())}` : 'Nothing is selected yet.'}
        </Text>
      </>
    );
  },
};
