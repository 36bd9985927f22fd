// Node and esbuild say that an import is missing, but not that another entry point of the package has it.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

/** The commands are built into the folder of the entry points. */
const MANIFEST = new URL('../package.json', import.meta.url);

const IN_NODE = /^The requested module 'tessera-tui(?:\/\w+)?' does not provide an export named '([\w$]+)'$/;

interface EntryPoint {
  readonly specifier: string;
  readonly file: string;
}

function entryPoints(): EntryPoint[] {
  const { exports }: { exports: Record<string, { default?: string }> } = JSON.parse(readFileSync(MANIFEST, 'utf8'));
  return Object.entries(exports).flatMap(([path, target]) =>
    target.default
      ? { specifier: `tessera-tui${path.slice(1)}`, file: fileURLToPath(new URL(target.default, MANIFEST)) }
      : [],
  );
}

/** It parses the file and does not run it. It cannot wait, as Node is about to print the error and exit. */
function exportsOf({ file }: EntryPoint): string[] {
  const { buildSync }: typeof import('esbuild') = createRequire(import.meta.url)('esbuild');
  const { metafile } = buildSync({
    entryPoints: [file],
    format: 'esm',
    write: false,
    metafile: true,
    logLevel: 'silent',
  });
  return Object.values(metafile.outputs).flatMap((output) => output.exports);
}

export const isEntryPoint = (file: string): boolean => entryPoints().some((entry) => entry.file === file);

/** Where to import a name from, if some entry point has it. */
export function importHint(name: string): string | undefined {
  const owners = entryPoints()
    .filter((entry) => exportsOf(entry).includes(name))
    .map(({ specifier }) => `'${specifier}'`);
  return owners.length > 0 ? `Import ${name} from ${owners.join(' or ')}.` : undefined;
}

/** Adds the hint to Node's error for a name that was imported from the wrong entry point. */
export function addImportHint(error: unknown): void {
  if (!(error instanceof SyntaxError)) return;
  const { message } = error;
  const name = IN_NODE.exec(message)?.[1];
  const hint = name && importHint(name);
  if (!hint) return;
  error.stack = error.stack?.replace(message, () => `${message}. ${hint}`);
  error.message = `${message}. ${hint}`;
}
