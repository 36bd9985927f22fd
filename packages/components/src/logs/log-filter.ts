import { stripControls } from '@tessera/react';
import { isCaseSensitive, literalPattern } from '@tessera/support';
import type { MatchRange } from '../search/matching/match-ranges.js';
import { createMatcher } from '../search/matching/match-text.js';
import { LOG_LEVELS, type LogEntry, type LogLevel } from './log-entry.js';

/** Which lines a `LogView` shows. */
export interface LogFilterProps {
  /** Only lines whose message matches this show. @default all */
  readonly query?: string;
  /**
   * `'substring'` looks for the query as it is, `'fuzzy'` for the letters of its words in order, and `'exact'` for a
   * message that is nothing else. @default 'substring'
   */
  readonly queryMode?: 'fuzzy' | 'substring' | 'exact';
  /** `'smart'` minds case only if the query has a capital, and a line has it so. @default 'smart' */
  readonly caseSensitive?: boolean | 'smart';
  /** Lines of a lower level are left out. @default 'trace' */
  readonly minLevel?: LogLevel;
}

/** A filter that is ready for many lines. */
export interface LogFilter {
  readonly accepts: (entry: LogEntry) => boolean;
  /** What to try if no line has the query's capitals. */
  readonly caseless?: LogFilter;
  /** A line without its colour codes, and the parts that match. There is none while no text is looked for. */
  readonly explain?: (entry: LogEntry) => { text: string; ranges: readonly MatchRange[] };
}

interface TextFilter {
  readonly test: (text: string) => boolean;
  readonly locate: (text: string) => readonly MatchRange[];
}

const plainText = ({ message }: LogEntry): string => (message.includes('\x1b') ? stripControls(message) : message);

function textFilter(query: string, { queryMode, caseSensitive = 'smart' }: LogFilterProps): TextFilter {
  if (queryMode === 'fuzzy') {
    const { test, match } = createMatcher(query, { caseSensitive });
    return { test, locate: (text) => match(text)?.ranges ?? [] };
  }
  const every = literalPattern(query, { caseSensitive, exact: queryMode === 'exact' });
  // A global pattern would carry its place from one line's test to the next.
  const once = new RegExp(every, every.flags.replace('g', ''));
  return {
    test: (text) => once.test(text),
    locate: (text) => Array.from(text.matchAll(every), (found) => [found.index, found.index + found[0].length]),
  };
}

/** The filter for some props, or none if they let every line through. */
export function createLogFilter(props: LogFilterProps): LogFilter | undefined {
  const { query = '', minLevel = 'trace' } = props;
  const least = LOG_LEVELS.indexOf(minLevel);
  const hasLevel = ({ level = 'info' }: LogEntry): boolean => least <= 0 || LOG_LEVELS.indexOf(level) >= least;
  if (query === '') return least > 0 ? { accepts: hasLevel } : undefined;
  const { test, locate } = textFilter(query, props);
  const mayRelax = (props.caseSensitive ?? 'smart') === 'smart' && isCaseSensitive(query, 'smart');
  const caseless = mayRelax ? createLogFilter({ ...props, caseSensitive: false }) : undefined;
  return {
    caseless,
    accepts: (entry) => hasLevel(entry) && test(plainText(entry)),
    explain: (entry) => {
      const text = plainText(entry);
      if (caseless?.explain && !test(text)) return caseless.explain(entry);
      // A tab's width depends on its column, which the pieces around a match would not know.
      return { text: text.replaceAll('\t', ' '), ranges: locate(text) };
    },
  };
}
