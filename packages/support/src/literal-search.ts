/** `'smart'` minds case only if the query has a capital. */
export type CaseSensitivity = boolean | 'smart';

export const isCaseSensitive = (query: string, sensitivity: CaseSensitivity): boolean =>
  sensitivity === 'smart' ? query !== query.toLowerCase() : sensitivity;

export interface LiteralPatternOptions {
  /** @default 'smart' */
  readonly caseSensitive?: CaseSensitivity;
  /** Matches only a text that is the query and nothing else. @default false */
  readonly exact?: boolean;
}

/**
 * The global pattern that finds a query as it is written. Lower-casing a text may change its length, and so move the
 * offsets of the matches. A pattern does not.
 */
export function literalPattern(
  query: string,
  { caseSensitive = 'smart', exact = false }: LiteralPatternOptions = {},
): RegExp {
  const escaped = query.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  return new RegExp(exact ? `^${escaped}$` : escaped, isCaseSensitive(query, caseSensitive) ? 'gu' : 'giu');
}
