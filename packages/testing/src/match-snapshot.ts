import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, extname, isAbsolute, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const UPDATE = 'TESSERA_UPDATE_SNAPSHOTS';
const isOn = (value: string | undefined): boolean => !['', '0', 'false'].includes(value ?? '');

/** The test file that is calling, even through a helper, or else the file that is. */
function callingFile(): string {
  const { prepareStackTrace, stackTraceLimit } = Error;
  let names: string[];
  try {
    Object.assign(Error, { stackTraceLimit: 100, prepareStackTrace: (_: Error, sites: unknown) => sites });
    names = (new Error().stack as unknown as NodeJS.CallSite[]).map((site) => site.getFileName() ?? '');
  } finally {
    Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  }
  const files = names.map((name) => (name.startsWith('file:') ? fileURLToPath(name) : name)).filter(isAbsolute);
  const others = files.filter((file) => dirname(file) !== dirname(files[0]));
  const file = files.find((each) => /\.(test|spec)\.\w+$/.test(each)) ?? others[0];
  if (file === undefined) throw new Error("The test's file is not known here, so give matchSnapshot a URL.");
  return file;
}

function pathOf(name: string | URL): string {
  if (typeof name === 'object' && name !== null) return fileURLToPath(name.href);
  if (typeof name !== 'string' || name.trim() === '')
    throw new TypeError("Give matchSnapshot a name, such as 'after saving', or the URL of a file.");
  const file = callingFile();
  // Each character that some system forbids in a file's name gets a code of its own, so two names stay two files.
  const safe = name.replace(/[\0-\x1f"%*/:<>?\\|]/g, (char) => `%${char.charCodeAt(0).toString(16).padStart(2, '0')}`);
  // With the extension, runners would take the folder for a test.
  return join(dirname(file), '__snapshots__', basename(file, extname(file)), `${safe}.txt`);
}

/** All lines, with those that differ marked. A screen's rows keep their places, and the styles below are a list. */
function describeChange(stored: string, shown: string): string {
  const [[oldRows, oldStyles = []], [newRows, newStyles = []]] = [stored, shown].map((text) =>
    text.split('\n--- styles ---').map((part) => part.split('\n')),
  );
  const marked = (mark: string, line: string | undefined): string[] => (line === undefined ? [] : [`${mark} ${line}`]);
  const rows = Array.from({ length: Math.max(oldRows.length, newRows.length) }, (_, y) =>
    oldRows[y] === newRows[y] ? marked(' ', oldRows[y]) : [...marked('-', oldRows[y]), ...marked('+', newRows[y])],
  );
  const only = (mark: string, these: string[], those: string[]): string[] =>
    these.filter((line) => line !== '' && !those.includes(line)).map((line) => `${mark} ${line}`);
  return [...rows.flat(), ...only('-', oldStyles, newStyles), ...only('+', newStyles, oldStyles)].join('\n');
}

/** The files that this process has written. A second screen under the same name must not replace the first. */
const written = new Set<string>();

/** Throws unless a text is as its file has it. A missing file is written, except in CI. */
export function matchSnapshot(name: string | URL, shown: string): void {
  const path = pathOf(name);
  const updates = isOn(process.env[UPDATE]) && !written.has(path);
  if (updates || !existsSync(path)) {
    if (!updates && isOn(process.env.CI))
      throw new Error(
        `There is no snapshot ${path}, and none is written in CI. Run the test first, and commit the file.`,
      );
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, `${shown}\n`);
    written.add(path);
    return;
  }
  // git and editors may change the ends of lines.
  const stored = readFileSync(path, 'utf8')
    .replace(/^\ufeff/, '')
    .replaceAll('\r\n', '\n')
    .trimEnd();
  if (stored === shown) return;
  const advice = written.has(path)
    ? 'This run has written it for another screen, so give each a name of its own.'
    : `If the screen is right, run the test with ${UPDATE}=1.`;
  throw new Error(`The screen (+) differs from ${path} (-):\n${describeChange(stored, shown)}\n${advice}`);
}
