import type { Declaration, Rule } from './parse-stylesheet.js';

/** Custom properties, by their names with the two hyphens. */
export type Variables = ReadonlyMap<string, string>;

const REFERENCE = /var\(\s*(--[^\s,()]+)\s*(?:,((?:[^()]|\((?:[^()]|\([^()]*\))*\))*))?\)/g;
/** Variables that each hold the one before twice would otherwise grow without bound. */
const MAX_VALUE_LENGTH = 10_000;
const MAX_CHAIN_DEPTH = 100;

export class UnknownVariable extends Error {
  constructor(readonly variable: string) {
    super(`The variable ${variable} is not defined.`);
  }
}

/** Replaces each `var()` in a value. */
export function substitute(value: string, lookUp: (name: string) => string | undefined): string {
  if (!value.includes('var(')) return value;
  let length = value.length;
  return value.replace(REFERENCE, (_, name: string, fallback: string | undefined) => {
    const found = lookUp(name) ?? (fallback === undefined ? undefined : substitute(fallback.trim(), lookUp));
    if (found === undefined) throw new UnknownVariable(name);
    length += found.length;
    if (length > MAX_VALUE_LENGTH) throw new Error(`The value grows past ${MAX_VALUE_LENGTH} characters.`);
    return found;
  });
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
