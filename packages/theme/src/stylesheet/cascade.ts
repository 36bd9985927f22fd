import { type ElementState, mergeStyles, type Style, type StyledElement, type StyleResolver } from '@tessera/react';
import type { Theme } from '../theme/theme.js';
import { themeVariables, tokensOf } from './check-stylesheet.js';
import type { Declaration, Rule } from './parse-stylesheet.js';
import { resetBy, toStyle } from './properties.js';
import { type Compound, isOfKind, matches, namesIn } from './selector.js';
import { declareVariables, rootDeclarations, substitute, type Variables } from './variables.js';

/** What the rules come to for one element. */
export interface Computed {
  readonly style: Style | undefined;
  readonly variables: Variables;
  /** What its children inherit besides variables. Colours and attributes are not here: painting hands those down. */
  readonly paragraph: Style | undefined;
  /** The `accent-color` that holds here. */
  readonly accent?: string;
}

/** No prop says this, but the engine reads it from what a resolver gives. */
type AccentedStyle = Style & { readonly accentColor?: string };

interface FiledRule {
  readonly rule: Rule;
  readonly order: number;
}

const MAX_REMEMBERED = 1024;
const PARAGRAPH = ['textAlign', 'wrap', 'literal'] as const;
const INHERITED = /^(--|accent-color$|text-align$|wrap$|literal$|white-space$|text-overflow$)/;

/** The one name by which a compound is filed: the most telling that it has. */
const keyOf = ({ ids: [id], classes, part, type, component }: Compound): string =>
  id ? `#${id}` : classes[0] ? `.${classes[0]}` : part ? `:${part}` : (!component && type) || '*';

function keysOf({ id, className, part, widget, type }: StyledElement): string[] {
  return [
    '*',
    (widget ?? type).toLowerCase(),
    ...(id ? [`#${id}`] : []),
    ...namesIn(className).map((name) => `.${name}`),
    ...namesIn(part).map((name) => `:${name}`),
  ];
}

function addToIndex<Item>(index: Map<string, Item[]>, key: string, item: Item): void {
  if (!index.get(key)?.push(item)) index.set(key, [item]);
}

/** The rules that hold now, filed so that an element is only tried against those that could match it. */
export class Cascade implements StyleResolver {
  readonly tracksPointer: boolean = false;
  readonly #rules = new Map<string, FiledRule[]>();
  readonly #candidates = new Map<string, FiledRule[]>();
  /** Elements that inherit the same and match the same rules, as the rows of a list do, share one result. */
  readonly #results = new WeakMap<Computed, Map<string, Computed>>();
  /** The compounds that ask about a state, and whether the answer matters to more than the element that has it. */
  readonly #watchers = new Map<string, { compound: Compound; isDeep: boolean }[]>();
  readonly #computed = new WeakMap<StyledElement, Computed>();
  readonly #styles = new Map<string, Style>();
  readonly #root: Computed;
  /** The text style of this sheet's own `:root`, which the outermost elements in it take. */
  readonly #ownRootStyle: Style | undefined;

  /** @param onError Hears of values that are only wrong for some element. They are left out. */
  constructor(
    outerRules: Rule[],
    ownRules: Rule[],
    readonly theme: Theme,
    readonly onError: (declaration: Declaration, error: Error) => void,
  ) {
    const rules = [...outerRules, ...ownRules];
    for (const [order, rule] of rules.entries()) {
      const { compounds } = rule.selector;
      const inherits = rule.declarations.some(({ name }) => INHERITED.test(name));
      compounds.forEach((compound, index) => {
        const isLast = index === compounds.length - 1;
        if (isLast) addToIndex(this.#rules, keyOf(compound), { rule, order });
        for (const state of compound.states)
          addToIndex(this.#watchers, state + keyOf(compound), { compound, isDeep: inherits || !isLast });
      });
      this.tracksPointer ||= compounds.some(({ states }) => states.includes('hover') || states.includes('active'));
    }
    this.#root = this.#apply(rootDeclarations(rules), {
      style: undefined,
      paragraph: undefined,
      variables: themeVariables(theme),
    });
    this.#ownRootStyle = this.#apply(
      rootDeclarations(ownRules).filter(({ name }) => !name.startsWith('--')),
      this.#root,
    ).style;
  }

  readonly style = (element: StyledElement): Style | undefined => {
    const computed = this.compute(element);
    this.#computed.set(element, computed);
    const { parent } = element;
    // An element around this sheet has taken the `:root` of the outer ones already.
    const base = parent === undefined ? this.#root.style : this.#computed.has(parent) ? undefined : this.#ownRootStyle;
    const style = base ? mergeStyles(base, computed.style) : computed.style;
    return computed.accent ? ({ ...style, accentColor: computed.accent } as AccentedStyle) : style;
  };

  readonly reach = (element: StyledElement, state: ElementState): 'none' | 'self' | 'subtree' => {
    const watchers = keysOf(element)
      .flatMap((key) => this.#watchers.get(state + key) ?? [])
      .filter(({ compound }) => isOfKind(compound, element));
    return watchers.length === 0 ? 'none' : watchers.some(({ isDeep }) => isDeep) ? 'subtree' : 'self';
  };

  compute(element: StyledElement | undefined): Computed {
    if (element === undefined) return this.#root;
    const { parent } = element;
    const outer = (parent && this.#computed.get(parent)) ?? this.compute(parent);
    const matched = this.#candidatesFor(element).filter(({ rule }) => matches(rule.selector, element));
    const isText = element.type === 'Text';
    if (matched.length === 0 && outer.style === undefined && !(isText && outer.paragraph)) return outer;
    const results = this.#results.get(outer) ?? new Map<string, Computed>();
    const key = `${isText} ${matched.map(({ order }) => order)}`;
    const known = results.get(key);
    if (known) return known;
    const declarations = matched.flatMap(({ rule }) => rule.declarations);
    const own = this.#apply(declarations, outer);
    const computed = isText && outer.paragraph ? { ...own, style: mergeStyles(outer.paragraph, own.style) } : own;
    if (results.size >= MAX_REMEMBERED) results.clear();
    this.#results.set(outer, results.set(key, computed));
    return computed;
  }

  /** The rules that are filed under an element's names, the weakest first. */
  #candidatesFor(element: StyledElement): FiledRule[] {
    const { id, className, part, widget, type } = element;
    const key = `${widget ?? type}\0${className || ''}\0${part || ''}\0${id || ''}`;
    let candidates = this.#candidates.get(key);
    if (candidates === undefined) {
      candidates = keysOf(element)
        .flatMap((name) => this.#rules.get(name) ?? [])
        .sort((a, b) => a.rule.selector.specificity - b.rule.selector.specificity || a.order - b.order);
      if (this.#candidates.size >= MAX_REMEMBERED) this.#candidates.clear();
      this.#candidates.set(key, candidates);
    }
    return candidates;
  }

  #apply(unsorted: Declaration[], outer: Computed): Computed {
    if (unsorted.length === 0) return outer.style === undefined ? outer : { ...outer, style: undefined };
    const declarations = unsorted.toSorted((a, b) => Number(a.important) - Number(b.important));
    const variables = declareVariables(declarations, outer.variables, this.onError);
    const { accentColor, ...style }: AccentedStyle = this.#merge(declarations, variables);
    const handedDown = PARAGRAPH.filter((prop) => prop in style).map((prop) => ({ [prop]: style[prop] }));
    return {
      style,
      variables,
      accent: accentColor ?? outer.accent,
      paragraph: handedDown.length > 0 ? mergeStyles<Style>(outer.paragraph, ...handedDown) : outer.paragraph,
    };
  }

  #merge(declarations: Declaration[], variables: Variables): Style {
    let layers: Style[] = [];
    for (const declaration of declarations) {
      const style = this.#styleOf(declaration, variables);
      if (style === undefined) continue;
      const reset = resetBy(declaration.name);
      if (reset.length > 0 && layers.length > 0) {
        const below = Object.entries(mergeStyles<Style>(...layers));
        layers = [Object.fromEntries(below.filter(([prop]) => !reset.includes(prop)))];
      }
      layers.push(style);
    }
    return mergeStyles<Style>(...layers);
  }

  #styleOf(declaration: Declaration, variables: Variables): Style | undefined {
    const { name } = declaration;
    if (name.startsWith('--')) return undefined;
    try {
      const value = substitute(declaration.value, (variable) => variables.get(variable));
      const style = this.#styles.get(`${name}:${value}`) ?? toStyle(name, value, tokensOf(this.theme));
      this.#styles.set(`${name}:${value}`, style);
      return style;
    } catch (error) {
      this.onError(declaration, error as Error);
      return undefined;
    }
  }
}
