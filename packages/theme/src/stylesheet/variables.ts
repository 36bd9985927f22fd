import type { Declaration, Rule } from './parse-stylesheet.js';
import { decode, ESCAPE, SEAM, STRING } from './syntax.js';

/** Custom properties, by their names with the two hyphens. */
export type Variables = ReadonlyMap<string, string>;

/** The start of a `var()` up to its fallback or its end, a bracket, or what may hide one. */
const PIECE = new RegExp(String.raw`var\(\s*(--(?:${ESCAPE}|[^\s,()\\])+)\s*(?:,|(?=\)))|${STRING}|\\[^]|[()]`, 'gi');
/** What a variable's value cannot run into. */
const SEPARATOR = /^[\s(),]?$/;
/** Variables that each hold the one before twice would otherwise grow without bound. */
const MAX_VALUE_LENGTH = 10_000;
const MAX_CHAIN_DEPTH = 100;

export class UnknownVariable extends Error {
  constructor(readonly variable: string) {
    super(`The variable ${variable} is not defined.`);
  }
}

interface Reference {
  readonly name: string;
  readonly fallback: string | undefined;
  readonly start: number;
  readonly end: number;
}

/** The outermost `var()`s of a value. What looks like one in a string is text. */
function* referencesIn(value: string): Generator<Reference> {
  let open: RegExpExecArray | undefined;
  let depth = 0;
  for (const piece of value.matchAll(PIECE)) {
    if (open === undefined) open = piece[1] ? piece : undefined;
    else if (piece[1] || piece[0] === '(') depth++;
    else if (piece[0] === ')' && depth > 0) depth--;
    else if (piece[0] === ')') {
      const fallback = open[0].endsWith(',') ? value.slice(open.index + open[0].length, piece.index).trim() : undefined;
      yield { name: decode(open[1]), fallback, start: open.index, end: piece.index + 1 };
      open = undefined;
    }
  }
}

/** Replaces each `var()` in a value. Where it touches its neighbour, as in minified CSS, a `SEAM` is left between them. */
export function substitute(value: string, lookUp: (name: string) => string | undefined, depth = 0): string {
  if (!value.includes('(')) return value;
  if (depth > MAX_CHAIN_DEPTH) throw new Error(`The fallbacks are nested more than ${MAX_CHAIN_DEPTH} deep.`);
  const seamAt = (index: number): string => (SEPARATOR.test(value.charAt(index)) ? '' : SEAM);
  let result = '';
  let done = 0;
  let length = value.length;
  for (const { name, fallback, start, end } of referencesIn(value)) {
    const found = lookUp(name) ?? (fallback === undefined ? undefined : substitute(fallback, lookUp, depth + 1));
    if (found === undefined) throw new UnknownVariable(name);
    result += value.slice(done, start) + seamAt(start - 1) + found + seamAt(end);
    done = end;
    length += found.length;
    if (length > MAX_VALUE_LENGTH) throw new Error(`The value grows past ${MAX_VALUE_LENGTH} characters.`);
  }
  return result + value.slice(done);
}

/** The variables inside an element: those that it declares, resolved, over those that it inherits. */
export function declareVariables(
  declarations: Declaration[],
  inherited: Variables,
  onError: (declaration: Declaration, error: Error) => void,
): Variables {
  const declared = new Map(declarations.filter(({ name }) => name.startsWith('--')).map((each) => [each.name, each]));
  if (declared.size === 0) return inherited;
  const result = new Map(inherited);
  const chain: string[] = [];
  const resolve = (name: string): string | undefined => {
    const declaration = declared.get(name);
    if (declaration === undefined) return result.get(name);
    if (chain.includes(name))
      throw new Error(`The variables form a cycle: ${[...chain.slice(chain.indexOf(name)), name].join(' → ')}.`);
    if (chain.length === MAX_CHAIN_DEPTH)
      throw new Error(`The variables refer to each other more than ${MAX_CHAIN_DEPTH} deep.`);
    chain.push(name);
    try {
      result.set(name, substitute(declaration.value, resolve));
    } catch (error) {
      result.delete(name);
      onError(declaration, error as Error);
    }
    chain.pop();
    declared.delete(name);
    return result.get(name);
  };
  for (const name of [...declared.keys()]) resolve(name);
  return result;
}

export const rootDeclarations = (rules: Rule[]): Declaration[] =>
  rules.filter(({ selector }) => selector.compounds.length === 0).flatMap((rule) => rule.declarations);
