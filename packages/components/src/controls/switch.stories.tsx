import { Box } from 'tessera-tui';
import { Switch } from 'tessera-tui/components';
import type { Meta, StoryObj } from 'tessera-tui/testing';

export default {
  title: 'Input/Switch',
  component: Switch,
  argTypes: { onChange: { action: true } },
  parameters: { columns: 36, rows: 3 },
} satisfies Meta<typeof Switch>;

export const Settings: StoryObj = {
  render: () => (
    <Box flexDirection="column">
      <Switch autoFocus defaultValue>
        Wrap long lines
      </Switch>
      <Switch>Show hidden files</Switch>
      <Switch disabled defaultValue>
        Save on exit
      </Switch>
    </Box>
  ),
};

export const Words: StoryObj<typeof Switch> = {
  args: { children: 'Telemetry', marks: { on: ' ON', off: 'OFF' }, autoFocus: true },
  parameters: { rows: 1 },
};
