import { type ReactNode, useState } from 'react';
import { Box, useKeymap } from 'tessera-tui';
import { KeyHelp, type KeyHelpProps, KeyHints, List } from 'tessera-tui/components';
import type { Meta, StoryObj } from 'tessera-tui/testing';

export default {
  title: 'Search/KeyHelp',
  component: KeyHelp,
  parameters: { columns: 72, rows: 22, keys: ['?'] },
} satisfies Meta<typeof KeyHelp>;

function Inbox(props: KeyHelpProps): ReactNode {
  const [items, setItems] = useState(['Invoice', 'Minutes', 'Tickets']);
  useKeymap({
    'mail.new': {
      keys: ['n', 'ctrl+n'],
      label: 'new',
      description: 'write a message',
      run: () => setItems([...items, 'Draft']),
    },
    'mail.reverse': { keys: 'r', description: 'reverse the order', run: () => setItems(items.toReversed()) },
  });
  return (
    <Box flexDirection="column" flexGrow={1}>
      <List items={items} autoFocus flexGrow={1} />
      <KeyHints />
      <KeyHelp {...props} />
    </Box>
  );
}

export const Open: StoryObj<typeof KeyHelp> = { render: (args) => <Inbox {...args} /> };
