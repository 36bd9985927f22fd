import { Inspector } from 'tessera-tui/components';
import type { Meta, StoryObj } from 'tessera-tui/testing';

const data = {
  Request: { method: 'POST', path: '/orders', headers: { accept: 'application/json', retries: 2 } },
  Response: { status: 201, cached: false, body: { items: [{ id: 7 }, { id: 9 }], coupon: null } },
};

export default {
  title: 'Data/Inspector',
  component: Inspector,
  args: { data, autoFocus: true, borderStyle: 'round', paddingX: 1 },
  parameters: { columns: 46, rows: 15 },
} satisfies Meta<typeof Inspector>;

export const Sections: StoryObj<typeof Inspector> = { args: { sections: true } };

export const Nested: StoryObj<typeof Inspector> = { args: { defaultDepth: 1 }, parameters: { rows: 10 } };
