/**
 * A regular expression that is made at its first use. V8 builds the tables of a `\p{…}` as it makes one, which takes up
 * to two milliseconds, so one at the top of a module would slow every start.
 */
export function lazyPattern(make: () => RegExp): () => RegExp {
  let pattern: RegExp | undefined;
  return () => (pattern ??= make());
}
