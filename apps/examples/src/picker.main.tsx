// A fuzzy picker: `git ls-files | picker` prints the line that you choose, and `picker` alone a file below this folder.
import { render } from 'tessera-tui';
import { type Outcome, Picker } from './picker/picker.js';
import { filesBelow, gather, linesOf } from './picker/read-lines.js';

const STATUS = { noMatch: 1, failed: 2, cancelled: 130 };

function fail(message: string, status = STATUS.failed): never {
  console.error(`picker: ${message}`);
  process.exit(status);
}

const USAGE = 'Usage: picker, for the files below this folder, or COMMAND | picker';
const [argument] = process.argv.slice(2);
if (argument === '--help' || argument === '-h') {
  console.log(USAGE);
  process.exit();
}
if (argument !== undefined) fail(`it takes no arguments\n${USAGE}`);
if (!process.stderr.isTTY) fail('it draws on stderr, which must be a terminal');

const listsFiles = process.stdin.isTTY;
const walk = new AbortController();
const store = gather(listsFiles ? filesBelow(walk.signal) : linesOf(process.stdin));
const app = render(<Picker store={store} placeholder={listsFiles ? 'Search the files below…' : undefined} />, {
  stdout: process.stderr,
  exitOnCtrlC: false,
});
const outcome = ((await app.waitUntilExit()) as Outcome | undefined) ?? 'cancelled';
const { lines, error } = store.get();
// The walk, or the program before it in the pipeline, may still be going.
if (listsFiles) walk.abort();
else process.stdin.destroy();

if (typeof outcome === 'object') process.stdout.write(`${outcome.bytes}\n`, 'latin1');
else if (error) fail(error.message);
else if (listsFiles && outcome === 'noMatch' && lines.length === 0) fail('there are no files here', STATUS.noMatch);
else process.exitCode = STATUS[outcome];
