import { type ReactNode, useState } from 'react';
import { Box, Text, useCommand } from 'tessera-tui';
import { CommandPalette, type CommandPaletteProps, KeyHints, Panel } from 'tessera-tui/components';
import type { Meta, StoryObj } from 'tessera-tui/testing';

const NOTES = [
  'Uploads now resume after a lost connection.',
  '',
  '- Resume from the last chunk',
  '- Wait longer after each failure',
  '- Limit the bandwidth',
  '',
  'Older servers ignore the new options.',
];

function Editor(props: CommandPaletteProps): ReactNode {
  const [last, setLast] = useState<string>();
  const named = (id: string, category: string, label: string) => ({ id, category, label, run: () => setLast(label) });
  useCommand({ ...named('file.open', 'File', 'Open…'), key: 'ctrl+o' });
  useCommand({ ...named('file.save', 'File', 'Save'), key: 'ctrl+s' });
  useCommand({ ...named('file.revert', 'File', 'Revert to saved'), enabled: false });
  useCommand({ ...named('view.wrap', 'View', 'Toggle word wrap'), key: 'alt+w' });
  useCommand(named('view.theme', 'View', 'Change theme…'));
  return (
    <Box flexDirection="column" height={16}>
      <Panel title="release.md" footer={last ? `You chose ${last}` : 'Ctrl+P shows every command'} flexGrow={1}>
        <Text bold color="accent.primary" marginBottom={1}>
          # Version 2.1
        </Text>
        <Text>{NOTES.join('\n')}</Text>
      </Panel>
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
