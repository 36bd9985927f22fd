import { Breadcrumb } from 'tessera-tui/components';
import type { Meta, StoryObj } from 'tessera-tui/testing';

const PATH = ['Home', 'Projects', 'Storefront', 'Settings', 'Members'];

export default {
  title: 'Feedback/Breadcrumb',
  component: Breadcrumb,
  parameters: { columns: 56, rows: 1 },
} satisfies Meta<typeof Breadcrumb>;

export const Path: StoryObj<typeof Breadcrumb> = { args: { items: PATH, separator: ' / ' } };

export const Narrow: StoryObj<typeof Breadcrumb> = {
  args: { items: PATH, width: 34, autoFocus: true, onActivate: () => {} },
};
