import type { Meta, StoryObj } from 'tessera-tui/testing';
import { App } from './app.js';

export default { title: 'App', component: App, parameters: { columns: 80, rows: 24 } } satisfies Meta<typeof App>;

export const Default: StoryObj<typeof App> = {};
