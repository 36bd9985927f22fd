import { defaultTokens, type TextStyle } from '@tessera/react';
import { getTheme, type ShikiTheme, toShikiTheme } from '@tessera/theme';
import thread from './highlight-worker.cjs';

/** A stretch of a line, in UTF-16 units, that is not plain. Its colour is the name of a theme's token. */
export interface CodeSpan {
  readonly start: number;
  readonly end: number;
  readonly style: Pick<TextStyle, 'color' | 'bold' | 'italic'>;
}

/** A line that has been highlighted. */
export interface HighlightedLine {
  readonly text: string;
  readonly spans: readonly CodeSpan[];
  /** Where the next line resumes. Within a language, equal numbers mean equal states. */
  readonly state: number;
}

/** The state before the first line. */
export const INITIAL_STATE = 0;
/** A longer line stays plain, and is passed over as if it were empty. */
export const MAX_LINE_LENGTH = 2000;
const MAX_CACHED_UNITS = 500_000;

type Run = [start: number, color: string, font: number];
type Tokenize = (request: {
  language: string;
  lines: string[];
  state: number;
}) => Promise<{ runs: Run[]; state: number }[] | undefined>;

let tokenize: Tokenize | undefined;
const cache = new Map<string, HighlightedLine>();
let cachedUnits = 0;

/** Shiki only takes real colours, so each token is stood in for by its index. */
const TOKENS = Object.keys(defaultTokens);
const placeholderColor = (token: string): string => `#${TOKENS.indexOf(token).toString(16).padStart(6, '0')}`;

function syntaxTheme(): ShikiTheme {
  const theme = toShikiTheme(getTheme('default'), placeholderColor);
  // Code that is being typed or streamed is invalid at its end all the time, and would flash red there.
  for (const rule of theme.settings) rule.scope &&= rule.scope.filter((scope) => scope !== 'invalid');
  return theme;
}

function toSpans(runs: readonly Run[], length: number): CodeSpan[] {
  return runs.flatMap(([start, hex, font], index) => {
    const token = TOKENS[Number.parseInt(hex.slice(1), 16)];
    const style = {
      ...(token !== 'text.primary' && { color: token }),
      ...(font & 1 && { italic: true }),
      ...(font & 2 && { bold: true }),
    };
    const end = Math.min(runs[index + 1]?.[0] ?? length, length);
    return end > start && Object.keys(style).length > 0 ? [{ start, end, style }] : [];
  });
}

const keyOf = (language: string, state: number, text: string): string => `${language}\n${state}\n${text}`;

/** A line as it was highlighted lately, if it was. With this, code that is mounted again has its colours at once. */
export function cachedLine(language: string, text: string, state: number): HighlightedLine | undefined {
  return text.length > MAX_LINE_LENGTH ? { text, spans: [], state } : cache.get(keyOf(language, state, text));
}

/**
 * Highlights lines on another thread, from the state that the line before them left. Shiki and the language are
 * loaded on the first call. It never rejects: for a language that is unknown or fails to load it gives `undefined`.
 */
export async function highlightLines(
  language: string,
  lines: readonly string[],
  state = INITIAL_STATE,
): Promise<HighlightedLine[] | undefined> {
  const sent = lines.map((line) => (line.length > MAX_LINE_LENGTH ? '' : line));
  let results: Awaited<ReturnType<Tokenize>>;
  try {
    tokenize ??= thread.start(syntaxTheme());
    results = await tokenize({ language: language.toLowerCase(), lines: sent, state });
  } catch {
    return undefined;
  }
  return results?.map((result, index) => {
    const text = lines[index];
    const line = { text, spans: toSpans(result.runs, sent[index].length), state: result.state };
    cachedUnits += sent[index].length + 20;
    if (cachedUnits > MAX_CACHED_UNITS) {
      cache.clear();
      cachedUnits = 0;
    }
    if (text === sent[index]) cache.set(keyOf(language, results[index - 1]?.state ?? state, text), line);
    return line;
  });
}
