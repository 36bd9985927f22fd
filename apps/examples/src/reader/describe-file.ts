import { basename, extname } from 'node:path';
import type { TextFile } from 'tessera-tui/documents';

const ENCODINGS: Record<string, string | undefined> = {
  'utf-8': 'UTF-8',
  'utf-16le': 'UTF-16 LE',
  'utf-16be': 'UTF-16 BE',
  'windows-1252': 'Windows-1252',
};
const LINE_ENDS = { lf: 'LF', crlf: 'CR LF', cr: 'CR', mixed: 'mixed line ends' };

/** How a file is stored, for a status bar. */
export const formatOf = ({ encoding, hasBom, isEncodingGuessed, lineEnds }: TextFile<string>): string =>
  `${ENCODINGS[encoding] ?? encoding}${isEncodingGuessed ? ' (guessed)' : ''}${hasBom ? ' with BOM' : ''} · ${LINE_ENDS[lineEnds]}`;

/** The language of a file, by its name. Shiki knows most extensions, and names such as `Makefile`. */
export function languageOf({ path }: TextFile<string>): string {
  const language = (extname(path).slice(1) || basename(path)).toLowerCase();
  return ['md', 'mdown', 'readme'].includes(language) ? 'markdown' : language;
}
