// Pages through a file: `pager FILE`, or `git log --color | pager`.
import { render } from 'tessera-tui';
import { Document } from './pager/document.js';
import { Pager } from './pager/pager.js';

function open(path: string | undefined): Document {
  try {
    if (path === undefined && process.stdin.isTTY) throw new Error('name a file, or pipe something in');
    return Document.open(path ?? '/dev/stdin');
  } catch (error) {
    console.error(`pager: ${(error as Error).message}`);
    process.exit(1);
  }
}

const [path] = process.argv.slice(2);
const document = open(path);
if (process.stdout.isTTY) render(<Pager document={document} name={path ?? 'stdin'} />, { alternateScreen: true });
else process.stdout.on('error', () => process.exit()).write(document.source);
