import { basename, extname } from 'node:path';
import type { TextFile } from 'tessera-tui/documents';

const ENCODINGS: Record<string, string | undefined> = {
  'utf-8': 'UTF-8',
  'utf-16le': 'UTF-16 LE',
  'utf-16be': 'UTF-16 BE',
  'windows-1252': 'Windows-1252',
};
const LANGUAGES = new Map(
  Object.entries({ md: 'markdown', mdown: 'markdown', readme: 'markdown', node: 'js', h: 'c', svg: 'xml' }),
);
const LINE_ENDS = { lf: 'LF', crlf: 'CR LF', cr: 'CR', mixed: 'mixed line ends' };

/** How a file is stored, for a status bar. */
export const formatOf = ({ encoding, hasBom, isEncodingGuessed, lineEnds }: TextFile<string>): string =>
  `${ENCODINGS[encoding] ?? encoding}${isEncodingGuessed ? ' (guessed)' : ''}${hasBom ? ' with BOM' : ''} · ${LINE_ENDS[lineEnds]}`;

/** The language of a file, by its name or its `#!` line. Shiki knows most extensions, and names such as `Makefile`. */
export function languageOf({ path, text }: { path: string; text: string }): string {
  const interpreter = /^#!\s*\S*\/(?:env +(?:-\S+ +)*)?([a-z]+)/.exec(text)?.[1];
  const language = (extname(path).slice(1) || interpreter || basename(path)).toLowerCase();
  return LANGUAGES.get(language) ?? language;
}
