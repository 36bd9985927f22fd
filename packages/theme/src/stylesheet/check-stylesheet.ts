import { variableOf } from '../theme/export-theme.js';
import { own } from '../theme/resolve-theme.js';
import type { Theme } from '../theme/theme.js';
import type { Declaration, Rule } from './parse-stylesheet.js';
import { type IsToken, toStyle } from './properties.js';
import { declareVariables, rootDeclarations, substitute, UnknownVariable, type Variables } from './variables.js';

export const tokensOf =
  (theme: Theme): IsToken =>
  (name) =>
    own(theme.tokens, name) !== undefined;

/** Each token is also a variable, under the name that `toCss` gives it. */
export const themeVariables = (theme: Theme): Variables =>
  new Map(Object.keys(theme.tokens).map((token) => [variableOf(token), token]));

/**
 * Throws for the first value in `rules` that is wrong whatever element it applies to. A variable that only some other
 * rule declares can only be judged on an element.
 */
export function checkRules(rules: Rule[], outerRules: Rule[], theme: Theme): void {
  const all = [...outerRules, ...rules];
  const declaredSomewhere = new Set(all.flatMap(({ declarations }) => declarations.map(({ name }) => name)));
  const judge = ({ place }: Declaration, error: Error): void => {
    if (error instanceof UnknownVariable && declaredSomewhere.has(error.variable)) return;
    throw error.cause ? error : new Error(`${place}: ${error.message}`, { cause: error });
  };
  const root = declareVariables(rootDeclarations(all), themeVariables(theme), judge);
  for (const { declarations, selector } of rules) {
    const variables = selector.compounds.length === 0 ? root : declareVariables(declarations, root, judge);
    for (const declaration of declarations) {
      try {
        if (!declaration.name.startsWith('--'))
          toStyle(
            declaration.name,
            substitute(declaration.value, (name) => variables.get(name)),
            tokensOf(theme),
          );
      } catch (error) {
        judge(declaration, error as Error);
      }
    }
  }
}
