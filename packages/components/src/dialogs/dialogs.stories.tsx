import { type ReactNode, useState } from 'react';
import { Box, Text } from 'tessera-tui';
import { Button, type DialogControls, rankItems, useDialog } from 'tessera-tui/components';
import type { Meta, StoryObj } from 'tessera-tui/testing';

const CITIES = ['Lagos', 'Lima', 'Lisbon', 'Ljubljana', 'London', 'Oslo', 'Tallinn'];

function Asker({ ask }: { ask: (dialog: DialogControls) => Promise<unknown> }): ReactNode {
  const dialog = useDialog();
  const [answer, setAnswer] = useState('');
  return (
    <Box gap={2} paddingX={1}>
      <Button autoFocus onPress={async () => setAnswer(JSON.stringify(await ask(dialog)) ?? 'undefined')}>
        Ask
      </Button>
      <Text color="text.muted">{answer}</Text>
    </Box>
  );
}

const asking = (ask: (dialog: DialogControls) => Promise<unknown>): StoryObj => ({ render: () => <Asker ask={ask} /> });

export default { title: 'Overlays/Dialogs', parameters: { rows: 8, keys: ['enter'] } } satisfies Meta;

export const Confirm: StoryObj = asking(({ confirm }) =>
  confirm('Its 3 commits are on no other branch.', {
    title: 'Delete spike/sixel?',
    okLabel: 'Delete',
    cancelLabel: 'Keep',
    danger: true,
  }),
);

export const Alert: StoryObj = asking(({ alert }) => alert('Version 2.1 is live.', { title: 'Deployed' }));

export const Prompt: StoryObj = asking(({ prompt }) =>
  prompt('What is the new name?', { title: 'Rename', defaultValue: 'notes.md' }),
);

export const Select: StoryObj = asking(({ select }) =>
  select('Where should version 2.1 go?', ['preview', 'staging', 'production'], { title: 'Deploy' }),
);

export const Autocomplete: StoryObj = {
  ...asking(({ autocomplete }) =>
    autocomplete('Which city?', async (query) => rankItems(CITIES, query).map(({ item }) => item), { title: 'Region' }),
  ),
  parameters: { rows: 10, keys: ['enter', 'l', 'i'] },
};

export const Form: StoryObj = {
  ...asking(({ form }) =>
    form(
      'Describe the new service.',
      {
        name: { label: 'Name', defaultValue: 'billing', required: true },
        replicas: { label: 'Replicas', defaultValue: 3 },
        region: { label: 'Region', defaultValue: 'Lisbon', options: CITIES },
        isPublic: { label: 'Public', defaultValue: true },
      },
      { title: 'New service' },
    ),
  ),
  parameters: { rows: 19 },
};
