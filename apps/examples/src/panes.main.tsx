// Runs bash, vim, less and top side by side: `panes [FILE]`. The last pane can run this very app.
import { render } from 'tessera-tui';
import type { Program } from './panes/pane.js';
import { Panes } from './panes/panes.js';

const [, self, file] = process.argv;
const programs: Program[] = [
  { name: 'bash', command: 'bash' },
  { name: 'vim', command: 'vim', args: file ? ['--', file] : [] },
  { name: 'less', command: 'less', args: ['--', file ?? self] },
  { name: 'top', command: 'top' },
];
const nested: Program = { name: 'panes', command: process.execPath, args: [self] };

render(<Panes programs={programs} nested={nested} />, { alternateScreen: true });
