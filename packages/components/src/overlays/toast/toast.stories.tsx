import type { ReactNode } from 'react';
import { Box } from 'tessera-tui';
import { Button, type ToastOptions, useToast } from 'tessera-tui/components';
import type { Meta, StoryObj } from 'tessera-tui/testing';

function Actions(defaults: ToastOptions): ReactNode {
  const { push, clear } = useToast(defaults);
  return (
    <Box flexDirection="column" padding={1}>
      <Button autoFocus onPress={() => push('Fetching origin')}>
        Fetch
      </Button>
      <Button onPress={() => push('Saved 3 files', { status: 'success' })}>Save</Button>
      <Button onPress={() => push('The remote has newer commits.', { title: 'Push failed', status: 'error' })}>
        Push
      </Button>
      <Button onPress={clear}>Clear</Button>
    </Box>
  );
}

export default {
  title: 'Overlays/Toast',
  component: Actions,
  argTypes: { placement: { options: ['top-start', 'top', 'top-end', 'bottom-start', 'bottom', 'bottom-end'] } },
  parameters: { rows: 11, keys: ['enter', 'tab', 'enter', 'tab', 'enter'] },
} satisfies Meta<typeof Actions>;

export const Statuses: StoryObj<typeof Actions> = { args: { placement: 'bottom-end', duration: 4000 } };
