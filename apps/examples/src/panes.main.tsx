// Terminals that split and close, as in tmux: `panes [FILE]`. It starts with a shell, beside vim on the file or else top.
import { basename } from 'node:path';
import { render } from 'tessera-tui';
import type { Layout } from './panes/layout.js';
import { Panes } from './panes/panes.js';
import { type Program, Session } from './panes/session.js';

const [file, ...extra] = process.argv.slice(2);
if (file === '--help' || file === '-h' || extra.length > 0) {
  console[extra.length > 0 ? 'error' : 'log']('Usage: panes [FILE]');
  process.exit(extra.length > 0 ? 2 : 0);
}
const second: Program = file ? { name: 'vim', command: 'vim', args: ['--', file] } : { name: 'top', command: 'top' };
const openShell = (): Session => new Session({ name: basename(process.env.SHELL || 'shell') });
const start = (): Layout => ({
  orientation: 'horizontal',
  share: 0.5,
  parts: [openShell(), new Session(second)],
});

render(<Panes start={start} open={openShell} />, { alternateScreen: true, exitOnCtrlC: false });
