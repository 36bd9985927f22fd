import { GridSelector } from 'tessera-tui/components';
import type { Meta, StoryObj } from 'tessera-tui/testing';

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];

export default {
  title: 'Input/GridSelector',
  component: GridSelector,
  argTypes: { onChange: { action: true }, onSelect: { action: true } },
  parameters: { columns: 44, rows: 4 },
} satisfies Meta<typeof GridSelector>;

export const Months: StoryObj<typeof GridSelector> = {
  args: { options: MONTHS, columns: 4, defaultValue: 'Jun', autoFocus: true },
  parameters: { columns: 44, rows: 3, keys: ['right'] },
};

export const Scrolling: StoryObj<typeof GridSelector> = {
  args: {
    options: Array.from({ length: 100 }, (_, index) => String(1950 + index)),
    defaultValue: '1984',
    height: 4,
    autoFocus: true,
  },
};
