import { type Loader, transform } from 'esbuild';

export interface Found {
  /** Where the phrase starts, each time that it is code and not a part of a string, a comment or a property's name. */
  readonly places: ReadonlySet<number>;
  /** The source as plain JavaScript, without comments. */
  readonly code: string;
}

/**
 * Finds a phrase that could stand for a variable, such as `import.meta`. esbuild has no syntax tree to offer, but it can
 * replace variables: so each match is given a name of its own, and those that get replaced were code.
 */
export async function findInCode(source: string, phrase: RegExp, loader: Loader): Promise<Found> {
  const matches = new Map([...source.matchAll(phrase)].map((match) => [match.index, match[0]]));
  const define = Object.fromEntries([...matches.keys()].map((at) => [`__text_${at}_`, `__code_${at}_`]));
  const marked = source.replace(phrase, (_, at) => `__text_${at}_`);
  const { code } = await transform(marked, { loader, define, legalComments: 'none', minifyWhitespace: true });
  return {
    places: new Set([...code.matchAll(/__code_(\d+)_/g)].map(([, at]) => Number(at))),
    code: code.replace(/__(?:text|code)_(\d+)_/g, (mark, at) => matches.get(Number(at)) ?? mark),
  };
}
