import { RadioGroup } from 'tessera-tui/components';
import type { Meta, StoryObj } from 'tessera-tui/testing';

export default {
  title: 'Input/RadioGroup',
  component: RadioGroup,
  argTypes: { onChange: { action: true }, orientation: { options: ['vertical', 'horizontal'] } },
  parameters: { columns: 44, rows: 4 },
} satisfies Meta<typeof RadioGroup>;

export const Vertical: StoryObj<typeof RadioGroup> = {
  args: {
    options: ['Patch', 'Minor', 'Major', { value: 'Nightly', label: 'Nightly', disabled: true }],
    defaultValue: 'Minor',
    autoFocus: true,
  },
};

export const Horizontal: StoryObj<typeof RadioGroup> = {
  args: { options: ['Light', 'Dark', 'System'], defaultValue: 'System', orientation: 'horizontal', autoFocus: true },
  parameters: { rows: 1 },
};
