import { Box } from 'tessera-tui';
import { DatePicker } from 'tessera-tui/components';
import type { Meta, StoryObj } from 'tessera-tui/testing';

export default {
  title: 'Input/DatePicker',
  component: DatePicker,
  argTypes: { onChange: { action: true } },
  parameters: { columns: 64, rows: 12 },
} satisfies Meta<typeof DatePicker>;

export const DayAndRange: StoryObj = {
  render: () => (
    <Box gap={2}>
      <DatePicker
        borderStyle="round"
        borderTitle="Due"
        locale="en-US"
        today="2026-03-10"
        min="2026-03-05"
        defaultValue="2026-03-19"
        autoFocus
      />
      <DatePicker
        borderStyle="round"
        borderTitle="Urlaub"
        locale="de"
        today="2026-03-10"
        range
        defaultValue={{ start: '2026-03-20', end: '2026-03-29' }}
      />
    </Box>
  ),
};

export const Popup: StoryObj<typeof DatePicker> = {
  args: { calendar: 'popup', locale: 'en-GB', today: '2026-03-10', defaultValue: '2026-03-19', autoFocus: true },
  parameters: { columns: 40, rows: 11, keys: ['down'] },
};
