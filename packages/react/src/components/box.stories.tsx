import { Box, Portal, Text } from 'tessera-tui';
import type { Meta, StoryObj } from 'tessera-tui/testing';

const BORDERS = ['single', 'round', 'bold', 'double', 'dashed', 'classic'] as const;

export default { title: 'Core/Box', component: Box, parameters: { columns: 60, rows: 8 } } satisfies Meta<typeof Box>;

export const Borders: StoryObj = {
  render: () => (
    <Box flexWrap="wrap" columnGap={1}>
      {BORDERS.map((name) => (
        <Box key={name} borderStyle={name} borderTitle={name} borderColor="accent.primary" width={19} paddingX={1}>
          <Text>日本語 fits too</Text>
        </Box>
      ))}
    </Box>
  ),
  parameters: { rows: 6 },
};

export const Flexbox: StoryObj<typeof Box> = {
  args: { flexDirection: 'row', justifyContent: 'space-between', alignItems: 'center', gap: 1, padding: 0 },
  argTypes: {
    flexDirection: { options: ['row', 'column', 'row-reverse', 'column-reverse'] },
    justifyContent: { options: ['flex-start', 'center', 'flex-end', 'space-between', 'space-around'] },
    alignItems: { options: ['flex-start', 'center', 'flex-end', 'stretch'] },
  },
  render: (args) => (
    <Box
      borderStyle="round"
      borderColor="border.unfocused"
      borderTitle={`${args.flexDirection}, ${args.justifyContent}`}
      borderTitleColor="text.muted"
      height={8}
      {...args}
    >
      {['primary', 'secondary', 'tertiary'].map((name, index) => (
        <Box key={name} borderStyle="round" borderColor={`accent.${name}`} paddingX={2 + index} paddingY={index % 2}>
          <Text color={`accent.${name}`}>{['one', 'two', 'three'][index]}</Text>
        </Box>
      ))}
    </Box>
  ),
};

export const Layers: StoryObj<typeof Box> = {
  args: { opacity: 0.7, zIndex: 2 },
  argTypes: { opacity: { control: { min: 0, max: 1, step: 0.1 } } },
  render: (args) => (
    <Box height={8}>
      <Text color="text.muted">{'What lies below shows through. '.repeat(14)}</Text>
      <Box position="absolute" left={6} top={1} width={26} height={5} backgroundColor="#2563eb" {...args} />
      <Box
        position="absolute"
        left={24}
        top={3}
        width={28}
        height={4}
        backgroundColor="#be185d"
        zIndex={1}
        justifyContent="flex-end"
        alignItems="flex-end"
        paddingX={1}
      >
        <Text color="#ffffff">opaque</Text>
      </Box>
      <Portal justifyContent="flex-end">
        <Text inverse> a portal is above all </Text>
      </Portal>
    </Box>
  ),
};
