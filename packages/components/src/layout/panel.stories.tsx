import { Box, Text } from 'tessera-tui';
import { Panel } from 'tessera-tui/components';
import type { Meta, StoryObj } from 'tessera-tui/testing';

const ALIGNS = { options: ['left', 'center', 'right'] };

export default {
  title: 'Layout/Panel',
  component: Panel,
  argTypes: { titleAlign: ALIGNS, footerAlign: ALIGNS },
  parameters: { columns: 56, rows: 5 },
} satisfies Meta<typeof Panel>;

export const Focus: StoryObj = {
  render: () => (
    <Box gap={1}>
      <Panel title="Changes" footer="3 files" width="50%" autoFocus>
        <Text>{'README.md\nsrc/app.tsx\nsrc/theme.ts'}</Text>
      </Panel>
      <Panel title="Branches" width="50%" focusable>
        <Text>{'main\nrelease'}</Text>
      </Panel>
    </Box>
  ),
};

export const Single: StoryObj<typeof Panel> = {
  args: { title: 'Notes', titleAlign: 'center', footer: 'saved', children: 'Water the plants.' },
  parameters: { rows: 3 },
};
