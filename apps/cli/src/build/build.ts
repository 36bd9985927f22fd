import { existsSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, parse, relative, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { type BuildFailure, formatMessages } from 'esbuild';
import { importHint, isEntryPoint } from '../loader/import-hint.js';
import { type BuildRequest, type Bundle, bundleApp } from './bundle-app.js';
import { parseLanguages } from './languages.js';
import { writeApp } from './write-app.js';

const HELP = `Usage: tessera build FILE [options]

Bundles an app into a command that runs with no node_modules: for app.tsx, dist/app.js and the folder dist/app.files.

  --out FOLDER       Where to write them. By default, dist
  --languages LIST   The grammars to take along, such as ts,json,bash, or none. By default, all
  --include PATH     A file or folder that the app reads by a path that it computes. May be repeated
  --external NAME    A package to load from node_modules, as native ones are. May be repeated`;

const OPTIONS = {
  out: { type: 'string', default: 'dist' },
  languages: { type: 'string', multiple: true },
  include: { type: 'string', multiple: true },
  external: { type: 'string', multiple: true },
  help: { type: 'boolean', short: 'h' },
} as const;

const MOST_LISTED = 10;

/** Follows links as far as the path exists, as esbuild does for the files that it reads. */
const realPathOf = (path: string): string =>
  existsSync(path) ? realpathSync(path) : join(realPathOf(dirname(path)), basename(path));

function sizeOf(contents: Iterable<Uint8Array | string>): string {
  const bytes = [...contents].reduce((total, each) => total + Buffer.byteLength(each), 0);
  return bytes < 1e6 ? `${Math.ceil(bytes / 1000)} KB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

function summary({ out, name, languages }: BuildRequest, { files, copied, external }: Bundle): string {
  const lazy = [...files].filter(([path]) => /^lazy[\\/]/.test(path));
  const more = copied.length > MOST_LISTED ? [`and ${copied.length - MOST_LISTED} more`] : [];
  const hasAllGrammars = languages === undefined && lazy.some(([path]) => path.includes('shiki-langs'));
  const command = relative('.', join(out, name));
  return [
    `Built ${command}.js and ${command}.files: ${sizeOf(files.values())}`,
    lazy.length > 0 && `  Loaded only when needed: ${sizeOf(lazy.map(([, contents]) => contents))}`,
    hasAllGrammars && '  That has every grammar. To take only some, add for example --languages ts,json,bash',
    copied.length > 0 &&
      `  Copied: ${[...copied.slice(0, MOST_LISTED).map((file) => relative('.', file)), ...more].join(', ')}`,
    external.length > 0 && `  Not bundled, so install these where the app runs if it uses them: ${external.join(', ')}`,
  ]
    .filter(Boolean)
    .join('\n');
}

function withImportHint(text: string): string {
  const [, file, name] = /^No matching export in "(.*)" for import "(.*)"$/.exec(text) ?? [];
  const hint = name && isEntryPoint(resolve(file)) && importHint(name);
  return hint ? `${text}. ${hint}` : text;
}

async function explain(error: BuildFailure): Promise<never> {
  if (!Array.isArray(error.errors)) throw error;
  // esbuild's advice is about its own options.
  const errors = error.errors.map((each) => ({
    ...each,
    text: withImportHint(each.text),
    pluginName: '',
    location: each.location?.file === '<stdin>' ? null : each.location,
    notes: each.notes.filter((note) => note.location),
  }));
  const messages = await formatMessages(errors, { kind: 'error' });
  throw new Error(`The build failed, and nothing was written.\n\n${messages.join('').trimEnd()}`);
}

/** `tessera build`. */
export async function build(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  if (values.help) return console.log(HELP);
  const [file, extra] = positionals;
  const { include = [], external = [] } = values;
  if (file === undefined) throw new Error('Name the file to build, such as app.tsx.');
  if (extra !== undefined)
    throw new Error(`tessera build takes one file, but also got "${extra}". The folder goes after --out.`);
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) throw new Error(`There is no file "${file}".`);
  if (!/\.([cm]?[jt]s|[jt]sx)$/.test(file)) throw new Error(`"${file}" is not a TypeScript or JavaScript file.`);
  if (statSync(values.out, { throwIfNoEntry: false })?.isFile() || /\.[cm]?js$/.test(values.out) || values.out === '')
    throw new Error(`--out takes a folder, not "${values.out}".`);
  const missing = include.find((path) => !existsSync(path));
  if (missing !== undefined) throw new Error(`There is no file or folder "${missing}" to include.`);
  const request: BuildRequest = {
    entry: realpathSync(file),
    name: parse(file).name,
    out: realPathOf(resolve(values.out)),
    languages: values.languages && (await parseLanguages(values.languages.join(','))),
    include: include.map((path) => resolve(path)),
    external: external.flatMap((list) => list.split(',')),
  };
  const bundle = await bundleApp(request).catch(explain);
  writeApp(request, bundle);
  for (const warning of bundle.warnings) console.error(`tessera: ${warning}`);
  console.log(summary(request, bundle));
}
