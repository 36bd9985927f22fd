import { useState } from 'react';
import { Box, Text } from 'tessera-tui';
import { Scrollbar } from 'tessera-tui/components';
import type { Meta, StoryObj } from 'tessera-tui/testing';

export default { title: 'Layout/Scrollbar', component: Scrollbar, parameters: { columns: 40, rows: 7 } } satisfies Meta<
  typeof Scrollbar
>;

export const Draggable: StoryObj = {
  render: function Draggable() {
    const [offset, setOffset] = useState(25);
    const bar = { offset, maxOffset: 70, viewport: 30, onChange: setOffset };
    return (
      <Box flexDirection="column">
        <Box height={6}>
          <Box flexGrow={1} alignItems="center" justifyContent="center">
            <Text>
              Rows {offset + 1} to {offset + 30} of 100
            </Text>
          </Box>
          <Scrollbar {...bar} />
        </Box>
        <Scrollbar {...bar} orientation="horizontal" marginRight={1} />
      </Box>
    );
  },
};
