import { Accordion } from 'tessera-tui/components';
import type { Meta, StoryObj } from 'tessera-tui/testing';

export default {
  title: 'Layout/Accordion',
  component: Accordion,
  args: {
    items: [
      { value: 'General', content: 'Name, language and time zone.' },
      { value: 'Network', content: 'Proxy: none\nTimeout: 30 s' },
      { value: 'Storage', content: '4.2 GB of 10 GB used.' },
      { value: 'Billing', content: 'Ask an owner.', disabled: true },
    ],
    defaultValue: ['Network'],
    autoFocus: true,
  },
  parameters: { columns: 44, rows: 7 },
} satisfies Meta<typeof Accordion>;

export const Settings: StoryObj<typeof Accordion> = { args: { exclusive: false }, parameters: { keys: ['down'] } };

export const Framed: StoryObj<typeof Accordion> = {
  args: { exclusive: true, styles: { section: { borderStyle: 'round', borderColor: 'border.unfocused' } } },
  parameters: { rows: 14 },
};
