import { type ReactNode, useState } from 'react';
import { Box, Text } from 'tessera-tui';
import { Button, Modal, type ModalProps } from 'tessera-tui/components';
import type { Meta, StoryObj } from 'tessera-tui/testing';

const BRANCHES = ['main', 'fix/scroll-anchor', 'feature/toasts', 'docs/keys', 'release/2.1', 'spike/sixel'];

function Branches(props: ModalProps): ReactNode {
  const [open, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  return (
    <Box
      flexDirection="column"
      flexGrow={1}
      borderStyle="round"
      borderColor="border.unfocused"
      borderTitle="Branches"
      paddingX={1}
    >
      <Button autoFocus onPress={() => setOpen(true)}>
        Delete merged
      </Button>
      {BRANCHES.map((name) => (
        <Text key={name}>
          <Text color="success">✓</Text> {name}
        </Text>
      ))}
      <Modal {...props} open={open} onClose={close}>
        <Text>This cannot be undone.</Text>
        <Box gap={2} marginTop={1} justifyContent="flex-end">
          <Button variant="danger" onPress={close}>
            Delete
          </Button>
          <Button autoFocus onPress={close}>
            Keep
          </Button>
        </Box>
      </Modal>
    </Box>
  );
}

export default {
  title: 'Overlays/Modal',
  component: Modal,
  args: { title: 'Delete 5 branches?', placement: 'center' },
  argTypes: { placement: { options: ['center', 'top'] } },
  parameters: { rows: 11, keys: ['enter'] },
} satisfies Meta<typeof Modal>;

export const Confirmation: StoryObj<typeof Modal> = { render: (args) => <Branches {...args} /> };

export const Local: StoryObj<typeof Modal> = {
  render: (args) => (
    <Box flexGrow={1}>
      <Box borderStyle="round" borderColor="border.unfocused" borderTitle="Remotes" width={18} paddingX={1}>
        <Text>origin</Text>
      </Box>
      <Branches {...args} scope="local" />
    </Box>
  ),
};
