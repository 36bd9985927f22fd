import { type ReactNode, useState } from 'react';
import { Box, Text, useCommand } from 'tessera-tui';
import { CommandPalette, type CommandPaletteProps, KeyHints } from 'tessera-tui/components';
import type { Meta, StoryObj } from 'tessera-tui/testing';

function Editor(props: CommandPaletteProps): ReactNode {
  const [last, setLast] = useState<string>();
  const named = (id: string, category: string, label: string) => ({ id, category, label, run: () => setLast(label) });
  useCommand({ ...named('file.open', 'File', 'Open…'), key: 'ctrl+o' });
  useCommand({ ...named('file.save', 'File', 'Save'), key: 'ctrl+s' });
  useCommand({ ...named('file.revert', 'File', 'Revert to saved'), enabled: false });
  useCommand({ ...named('view.wrap', 'View', 'Toggle word wrap'), key: 'alt+w' });
  useCommand(named('view.theme', 'View', 'Change theme…'));
  return (
    <Box flexDirection="column" justifyContent="space-between" height={16}>
      <Text color="text.muted">{last ? `You chose ${last}` : 'Press Ctrl+P to see every command.'}</Text>
      <KeyHints />
      <CommandPalette {...props} />
    </Box>
  );
}

export default {
  title: 'Search/CommandPalette',
  component: CommandPalette,
  parameters: { columns: 68, rows: 16 },
} satisfies Meta<typeof CommandPalette>;

export const Open: StoryObj = { render: () => <Editor defaultOpen showDisabled /> };

export const Closed: StoryObj = { render: () => <Editor /> };
