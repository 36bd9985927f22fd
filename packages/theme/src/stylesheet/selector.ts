import type { ElementState, StyledElement } from '@tessera/react';
import { decode, ESCAPE, SEAM } from './syntax.js';

/** All that a selector asks of one element. */
export interface Compound {
  type?: string;
  /** The component that the app has given this `type` as its name. */
  readonly component?: unknown;
  readonly ids: string[];
  readonly classes: string[];
  readonly states: ElementState[];
  /** Set on the element that `::part()` picks out of the widget before it. */
  part?: string;
  /** How it stands to the compound before it. */
  readonly relation: 'descendant' | 'child' | 'part';
}

export interface Selector {
  /** From the outermost element to the one that is styled. `:root` alone has none. */
  readonly compounds: Compound[];
  readonly specificity: number;
}

const STATES: readonly string[] = ['hover', 'active', 'focus', 'focus-within', 'disabled'];
const MAX_COMPOUNDS = 32;
const NAME = `(?:[\\w\\u0080-\\uffff-]|${ESCAPE})+`;
const PIECE = new RegExp(`\\s*>\\s*|\\s+|::part\\(\\s*(${NAME})\\s*\\)|([#.:]?)(${NAME})|\\*|${SEAM}`, 'yi');
const ROOT = /^:root(\s+(?!>)|$)/i;
/** What each piece adds to the specificity. A pseudo-class weighs as a class, and `::part()` as a type. */
const WEIGHT = { id: 1e6, class: 1e3, type: 1 };

/** Reads one selector, whose comments have become seams. What it cannot read throws an error that quotes it. */
export function parseSelector(given: string): Selector {
  const source = given.replaceAll(SEAM, '/**/').trim();
  const text = given.trim().replace(ROOT, '');
  let specificity = ROOT.test(source) ? WEIGHT.class : 0;
  if (text === '' && source !== '') return { compounds: [], specificity };
  const compounds: Compound[] = [];
  let current: Compound | undefined;
  let relation: Compound['relation'] = 'descendant';
  const fail = (cause: string): never => {
    throw new Error(`The selector "${source}" ${cause}.`);
  };
  const open = (): Compound => {
    current = { ids: [], classes: [], states: [], relation };
    compounds.push(current);
    return current;
  };

  for (let at = 0; at < text.length; at = PIECE.lastIndex) {
    PIECE.lastIndex = at;
    const [piece, part, mark, escaped] = PIECE.exec(text) ?? fail(`has "${text.slice(at)}", which is not supported`);
    const name = escaped && decode(escaped);
    if (piece === SEAM) continue;
    if (/^[\s>]/.test(piece)) {
      if (current === undefined) fail('has a ">" with nothing before it');
      current = undefined;
      relation = piece.includes('>') ? 'child' : 'descendant';
    } else if (part) {
      if (current === undefined) open();
      relation = 'part';
      open().part = decode(part);
      specificity += WEIGHT.type;
    } else if (!mark) {
      if (current !== undefined) fail(`has "${piece}" in the wrong place`);
      open().type = name?.toLowerCase();
      specificity += name ? WEIGHT.type : 0;
    } else {
      const compound = current ?? open();
      if (mark === '#') compound.ids.push(name);
      else if (mark === '.') compound.classes.push(name);
      else if (STATES.includes(name.toLowerCase())) compound.states.push(name.toLowerCase() as ElementState);
      else if (/^root$/i.test(name))
        fail('has ":root", which is no box. It may only stand alone, or first and before a space');
      else fail(`has ":${name}", which is not one of :${STATES.join(', :')}`);
      specificity += mark === '#' ? WEIGHT.id : WEIGHT.class;
    }
  }
  if (current === undefined) fail('is not finished');
  if (compounds.length > MAX_COMPOUNDS) fail(`has more than ${MAX_COMPOUNDS} steps`);
  return { compounds, specificity };
}

/** A selector whose types also stand for the components of those names, which are in lower case. */
export function withComponents(selector: Selector, components: ReadonlyMap<string | undefined, unknown>): Selector {
  const compounds = selector.compounds.map((compound) => ({ ...compound, component: components.get(compound.type) }));
  return { ...selector, compounds };
}

export const namesIn = (list: string | undefined): string[] => (list ? list.split(/\s+/) : []);

/** Whether an element is the kind that a compound asks for, whatever its state. */
export function isOfKind({ type, component, ids, classes, part }: Compound, element: StyledElement): boolean {
  for (const id of ids) if (id !== element.id) return false;
  const isOfType = type === undefined || type === (element.widget ?? element.type).toLowerCase();
  if (!isOfType && !(component && element.components?.includes(component))) return false;
  if (part !== undefined && !namesIn(element.part).includes(part)) return false;
  return classes.length === 0 || classes.every((name) => namesIn(element.className).includes(name));
}

/** The nearest widget around an element, or the nearest of a name. The root of a widget may itself be a part of another. */
function widgetAround(element: StyledElement, name?: string): StyledElement | undefined {
  let at = element.parent;
  while (at !== undefined && (at.widget === undefined || (name !== undefined && at.widget !== name))) at = at.parent;
  return at;
}

/** `'never'` says that no element further out can match either, which keeps the search from being exponential. */
function matchFrom(compounds: Compound[], index: number, element: StyledElement): boolean | 'never' {
  const compound = compounds[index];
  if (!isOfKind(compound, element) || !compound.states.every((state) => element.is(state))) return false;
  if (index === 0) return true;
  if (compound.relation !== 'descendant') {
    const outer = compound.relation === 'part' ? widgetAround(element) : element.parent;
    const result = outer === undefined ? 'never' : matchFrom(compounds, index - 1, outer);
    if (result !== false || compound.relation !== 'part' || element.partOf === undefined) return result;
    // A part that a widget has handed to an inner one belongs to both.
    const owner = widgetAround(element, element.partOf);
    return owner !== undefined && owner !== outer && matchFrom(compounds, index - 1, owner) === true;
  }
  for (let outer = element.parent; outer !== undefined; outer = outer.parent) {
    const result = matchFrom(compounds, index - 1, outer);
    if (result !== false) return result;
  }
  return 'never';
}

export const matches = ({ compounds }: Selector, element: StyledElement): boolean =>
  matchFrom(compounds, compounds.length - 1, element) === true;
