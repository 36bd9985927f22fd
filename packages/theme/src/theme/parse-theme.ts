import { basename } from 'node:path';
import type { TextStyle } from '@tessera/react';
import parsers from '../load-parsers.cjs';
import { findBuiltIn, getTheme } from './built-in.js';
import { defineTheme, type ThemeDefinition } from './define-theme.js';
import { likelyKey } from './likely-key.js';
import { own, toId } from './resolve-theme.js';
import type { Theme } from './theme.js';
import { entryError, ThemeError } from './theme-error.js';

type Table = Record<string, unknown>;

/** The keys of a style in a file, and the props that they stand for. */
const STYLE_KEYS: Record<string, keyof TextStyle> = {
  fg: 'color',
  bg: 'backgroundColor',
  bold: 'bold',
  dim: 'dimColor',
  italic: 'italic',
  underline: 'underline',
  slow_blink: 'blink',
  rapid_blink: 'blink',
  reversed: 'inverse',
  hidden: 'hidden',
  crossed_out: 'strikethrough',
};
const SECTIONS = ['meta', 'palette', 'tokens', 'styles', 'gradients'];
/** `version` is part of the format, and has no effect. */
const META_KEYS = ['name', 'author', 'description', 'variant', 'extends', 'version'];

function suggest(key: string, known: readonly string[], place = ''): string {
  const likely = likelyKey(key, known);
  return likely === undefined ? '' : ` Did you mean "${likely}"${place}?`;
}

const isTable = (value: unknown): value is Table =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Date);

/** Without quotes, `text.primary = …` makes a table in a table, but it means the same. */
function flatten(table: Table, prefix = ''): [string, unknown][] {
  return Object.entries(table).flatMap(([key, value]): [string, unknown][] =>
    isTable(value) ? flatten(value, `${prefix}${key}.`) : [[prefix + key, value]],
  );
}

function text(section: string, key: string, value: unknown): string {
  if (typeof value !== 'string')
    throw entryError(section, key, `Expected a string in quotes, not ${JSON.stringify(value)}.`);
  return value.trim();
}

const strings = (section: string, table: Table): Record<string, string> =>
  Object.fromEntries(flatten(table).map(([key, value]) => [key, text(section, key, value)]));

function readStyle(name: string, table: unknown): TextStyle {
  if (!isTable(table))
    throw entryError('styles', name, 'Expected a table such as { fg = "accent.primary", bold = true }.');
  const style: Table = {};
  for (const [key, value] of Object.entries(table)) {
    const prop = own(STYLE_KEYS, key);
    if (prop === undefined)
      throw entryError(
        'styles',
        name,
        `"${key}" is not one of ${Object.keys(STYLE_KEYS).join(', ')}.${suggest(key, Object.keys(STYLE_KEYS))}`,
      );
    const isColor = key === 'fg' || key === 'bg';
    if (!isColor && typeof value !== 'boolean') throw entryError('styles', name, `${key} must be true or false.`);
    style[prop] ||= isColor ? text('styles', name, value) : value;
  }
  return style;
}

function readStops(name: string, stops: unknown): string[] {
  if (!Array.isArray(stops)) throw entryError('gradients', name, 'Expected a list of colours.');
  return stops.map((stop) => text('gradients', name, stop));
}

function readDefinition(file: Table): ThemeDefinition {
  for (const [key, value] of Object.entries(file)) {
    if (!SECTIONS.includes(key) || !isTable(value))
      throw entryError(
        key,
        key,
        `A theme has only the tables ${SECTIONS.join(', ')}.${SECTIONS.includes(key) ? '' : suggest(key, SECTIONS) || suggest(key, META_KEYS, ' under [meta]')}`,
      );
  }
  const {
    meta = {},
    palette = {},
    tokens = {},
    styles = {},
    gradients = {},
  } = file as Record<string, Table | undefined>;
  const [name, author, description, variant, parent] = ['name', 'author', 'description', 'variant', 'extends'].map(
    (key) => (key in meta ? text('meta', key, meta[key]) : undefined),
  );
  const scheme = variant?.toLowerCase();
  if (scheme !== undefined && scheme !== 'dark' && scheme !== 'light')
    throw entryError('meta', 'variant', `"${variant}" is neither "dark" nor "light".`);
  if (parent !== undefined && !findBuiltIn(parent))
    throw entryError('meta', 'extends', `There is no built-in theme "${parent}".`, 'unknown-reference');
  return {
    name,
    author,
    description,
    extends: parent,
    ...(scheme && { variant: scheme }),
    palette: strings('palette', palette),
    tokens: strings('tokens', tokens),
    styles: Object.fromEntries(Object.entries(styles).map(([key, style]) => [key, readStyle(key, style)])),
    gradients: Object.fromEntries(flatten(gradients).map(([key, stops]) => [key, readStops(key, stops)])),
  };
}

/** The keys that load but do not do what was likely meant. */
function findMisspelt(meta: Table, definition: ThemeDefinition): ThemeError[] {
  const ignored = Object.keys(meta)
    .filter((key) => !META_KEYS.includes(key))
    .map((key) => entryError('meta', key, `This key is ignored.${suggest(key, META_KEYS)}`));
  const { tokens = {}, styles = {}, gradients = {} } = definition;
  const used = new Set<unknown>(
    [tokens, ...Object.values(styles), gradients].flatMap((table) => Object.values(table ?? {}).flat()),
  );
  // A theme may add names of its own, so only one that nothing uses, in place of a standard one, is suspect.
  const suspect = (['tokens', 'styles', 'gradients'] as const).flatMap((section) => {
    const [given, standard] = [Object.keys(definition[section] ?? {}), Object.keys(getTheme('default')[section])];
    const missing = standard.filter((key) => !given.includes(key));
    return given.flatMap((key) => {
      const hint = standard.includes(key) || used.has(key) ? '' : suggest(key, missing);
      return hint ? [entryError(section, key, `This is not a standard name.${hint}`)] : [];
    });
  });
  return [...ignored, ...suspect];
}

/** The line of an entry. The parser keeps no positions, so it is looked for in the text. */
function lineOf(source: string, { section, key }: ThemeError): number {
  const lines = source.split('\n').map((line) => line.replace(/["'\s]/g, ''));
  const start = Math.max(
    0,
    lines.findIndex((line) => line.startsWith(`[${section}`)),
  );
  const found = lines.findIndex(
    (line, index) => index >= start && (line.startsWith(`${key}=`) || line.startsWith(`[${section}.${key}]`)),
  );
  return Math.max(found, start) + 1;
}

/** Reads the text of a theme file in Opaline's TOML format. Errors start with `path:line`. */
export function parseTheme(source: string, path: string): Theme {
  const stem = basename(path).replace(/\.toml$/i, '');
  const locate = (error: ThemeError): string => `${path}:${lineOf(source, error)}: ${error.message}`;
  try {
    const file: Table = parsers.toml()(source);
    const definition = readDefinition(file);
    const warnings = findMisspelt((file.meta ?? {}) as Table, definition).map(locate);
    return {
      ...defineTheme({ ...definition, name: definition.name ?? stem }),
      id: toId(stem),
      ...(warnings.length > 0 && { warnings }),
    };
  } catch (error) {
    if (error instanceof ThemeError) {
      const { kind, section, key } = error;
      throw new ThemeError(kind, locate(error), { path, line: lineOf(source, error), section, key });
    }
    const { line = 1, column = 1, message } = error as Error & { line?: number; column?: number };
    throw new ThemeError('syntax', `${path}:${line}:${column}: ${message.split('\n')[0]}`, { path, line });
  }
}
