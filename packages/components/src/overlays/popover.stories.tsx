import { type ReactNode, useRef, useState } from 'react';
import { Box, type DOMElement, Text } from 'tessera-tui';
import { Button, Popover, type PopoverProps } from 'tessera-tui/components';
import type { Meta, StoryObj } from 'tessera-tui/testing';

const PLACEMENTS = ['top', 'bottom', 'left', 'right'].flatMap((side) => [`${side}-start`, side, `${side}-end`]);

function Build(props: Partial<PopoverProps>): ReactNode {
  const anchor = useRef<DOMElement>(null);
  const [open, setOpen] = useState(false);
  return (
    <Box paddingX={2} paddingY={1} gap={1}>
      <Text>Build 214 passed</Text>
      <Button ref={anchor} autoFocus onPress={() => setOpen(!open)}>
        Details
      </Button>
      <Popover {...props} anchor={anchor} open={open} onClose={() => setOpen(false)}>
        <Text bold>1,204 tests in 4.2 s</Text>
        <Text color="text.muted">Node 22 on Linux</Text>
      </Popover>
    </Box>
  );
}

export default {
  title: 'Overlays/Popover',
  component: Popover,
  render: (args) => <Build {...args} />,
  args: { placement: 'bottom-start', offset: 0, flip: true, clamp: true, matchWidth: false },
  argTypes: { placement: { options: PLACEMENTS } },
  parameters: { rows: 7, keys: ['enter'] },
} satisfies Meta<typeof Popover>;

export const Details: StoryObj<typeof Popover> = {};

export const Beside: StoryObj<typeof Popover> = { args: { placement: 'right', offset: 1 } };
