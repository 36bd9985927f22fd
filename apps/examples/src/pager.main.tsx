// Pages through a file, and searches it: `pager FILE`, or `git log --color | pager`.
import { pipeline } from 'node:stream/promises';
import { render } from 'tessera-tui';
import { Document } from './pager/document.js';
import { Pager } from './pager/pager.js';
import { readInput } from './pager/read-input.js';

function fail({ message }: Error): never {
  console.error(`pager: ${message}`);
  process.exit(1);
}

const [name, ...extra] = process.argv.slice(2);
if (name === '--help' || name === '-h') {
  console.log('Usage: pager FILE, or COMMAND | pager');
  process.exit();
}
if (extra.length > 0) fail(new Error('name only one file'));
const path = name === '-' ? undefined : name;
if (path === undefined && process.stdin.isTTY) fail(new Error('name a file, or pipe something in'));
const input = await readInput(path, { watches: process.stdout.isTTY }).catch(fail);
if (process.stdout.isTTY) {
  const document = new Document(input);
  // The first frame would otherwise be blank.
  await new Promise((resolve) => document.version.subscribe((version) => version > 0 && resolve(version)));
  await render(<Pager document={document} name={path ?? 'stdin'} />, { alternateScreen: true }).waitUntilExit();
  // The program before it in the pipeline may still be writing.
  process.exit();
}
await pipeline(input.chunks, process.stdout).catch((error) => (error.code === 'EPIPE' ? process.exit() : fail(error)));
