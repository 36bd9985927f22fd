import { Box, Text } from 'tessera-tui';
import { ContextMenu, type ListItem } from 'tessera-tui/components';
import type { Meta, StoryObj } from 'tessera-tui/testing';

const ACTIONS: ListItem[] = [
  { label: 'Open', hint: 'Enter' },
  { label: 'Rename', hint: 'F2' },
  { label: 'Paste', hint: 'Ctrl+V', disabled: true },
  { kind: 'spacer' },
  { label: 'Delete', hint: 'Del' },
];

export default {
  title: 'Overlays/ContextMenu',
  component: ContextMenu,
  argTypes: { onActivate: { action: true } },
  parameters: { columns: 50, rows: 9, keys: ['shift+f10', 'down'] },
} satisfies Meta<typeof ContextMenu>;

export const File: StoryObj<typeof ContextMenu> = {
  args: { items: ACTIONS },
  render: (args) => (
    <ContextMenu {...args} marginX={1}>
      <Box autoFocus gap={2}>
        <Text bold>notes.md</Text>
        <Text color="text.muted">Right-click, or press Shift+F10</Text>
      </Box>
    </ContextMenu>
  ),
};
