// Edits a text file, with a live preview for Markdown: `editor [--encoding NAME] FILE`.
import { render } from 'tessera-tui';
import { FileEditor } from './editor/file-editor.js';
import { openOrExit } from './reader/open-or-exit.js';

const file = openOrExit('editor', { allowMissing: true });
if (!process.stdout.isTTY) {
  console.error('editor: it needs a terminal');
  process.exit(1);
}
// Ctrl+C has to ask about unsaved changes first.
render(<FileEditor file={file} />, { alternateScreen: true, exitOnCtrlC: false });
