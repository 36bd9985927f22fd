import { Box, Portal, Text } from 'tessera-tui';
import type { Meta, StoryObj } from 'tessera-tui/testing';

const BORDERS = ['single', 'round', 'bold', 'double', 'dashed', 'classic'] as const;

export default { title: 'Core/Box', component: Box, parameters: { columns: 64, rows: 8 } } satisfies Meta<typeof Box>;

export const Borders: StoryObj = {
  render: () => (
    <Box flexWrap="wrap" columnGap={1}>
      {BORDERS.map((name) => (
        <Box key={name} borderStyle={name} borderTitle={name} borderColor="accent.primary" width={20} paddingX={1}>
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
    <Box borderStyle="round" height={8} {...args}>
      {['red', 'green', 'blue'].map((color) => (
        <Text key={color} color={color} inverse>{` ${color} `}</Text>
      ))}
    </Box>
  ),
};

export const Layers: StoryObj<typeof Box> = {
  args: { opacity: 0.7, zIndex: 2 },
  argTypes: { opacity: { control: { min: 0, max: 1, step: 0.1 } } },
  render: (args) => (
    <Box height={8}>
      <Text>{'What lies below shows through. '.repeat(16)}</Text>
      <Box position="absolute" left={6} top={1} width={26} height={5} backgroundColor="#2563eb" {...args} />
      <Box position="absolute" left={22} top={3} width={26} height={4} backgroundColor="#db2777" zIndex={1} />
      <Portal justifyContent="flex-end">
        <Text inverse> a portal is above all </Text>
      </Portal>
    </Box>
  ),
};
