// Runs one probe in its own scratch folder, and writes what it has noted to `notes.json`.
import { writeFileSync } from 'node:fs';

/**
 * @typedef {object} Inputs
 * @property {string} build The folder of the package under test.
 * @property {string} release The folder of the release.
 * @property {string[]} files The release's files.
 * @property {string} corpus The folder of stored files.
 *
 * @typedef {object} Notes
 * @property {Record<string, unknown>} values
 * @property {string[]} free The names of the values that must stay, but may change.
 * @property {string[]} errors
 *
 * @typedef {object} Notebook
 * @property {(name: string, value?: unknown, isFree?: boolean) => void} note Without a value, only that the name exists.
 * @property {(name: string) => boolean} has
 * @property {(message: string) => void} fail
 * @property {(subject: string, work: () => Promise<unknown>) => Promise<unknown>} attempt Goes on after an error.
 *
 * @typedef {(context: Inputs & Notebook) => Promise<void>} Probe
 */

/** @type {Notes} */
const notes = { values: {}, free: [], errors: [] };
/** @type {Notebook} */
const notebook = {
  note(name, value = true, isFree = false) {
    notes.values[name] = value;
    if (isFree) notes.free.push(name);
  },
  has: (name) => Object.hasOwn(notes.values, name),
  fail: (message) => void notes.errors.push(message),
  attempt: (subject, work) => work().catch((error) => notebook.fail(`${subject}: ${error.message}`)),
};

const [probe, inputs] = process.argv.slice(2);
await (await import(`./${probe}.mjs`)).default({ ...JSON.parse(inputs), ...notebook });
writeFileSync('notes.json', JSON.stringify(notes, null, 2));
// A story may have left a worker or a timer behind.
process.exit(0);
