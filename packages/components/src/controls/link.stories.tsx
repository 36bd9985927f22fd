import { Box } from 'tessera-tui';
import { Link } from 'tessera-tui/components';
import type { Meta, StoryObj } from 'tessera-tui/testing';

export default {
  title: 'Input/Link',
  component: Link,
  parameters: { columns: 40, rows: 3 },
} satisfies Meta<typeof Link>;

export const Links: StoryObj = {
  render: () => (
    <Box flexDirection="column">
      <Link href="https://example.com/guide" autoFocus>
        Read the guide
      </Link>
      <Link href="https://example.com/changes" />
      <Link disabled>Release notes</Link>
    </Box>
  ),
};

export const InTheApp: StoryObj<typeof Link> = {
  args: { children: 'Open the settings', autoFocus: true },
  argTypes: { onPress: { action: true } },
  parameters: { rows: 1 },
};
