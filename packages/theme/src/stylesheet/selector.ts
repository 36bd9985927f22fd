import type { ElementState, StyledElement } from '@tessera/react';

/** All that a selector asks of one element. */
export interface Compound {
  type?: string;
  id?: string;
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
const NAME = '[\\w\\u0080-\\uffff-]+';
const PIECE = new RegExp(`\\s*>\\s*|\\s+|::part\\(\\s*(${NAME})\\s*\\)|([#.:]?)(${NAME})|\\*`, 'y');

/** Reads one selector. What it cannot read throws an error that quotes it. */
export function parseSelector(source: string): Selector {
  const text = source.trim().replace(/^:root(\s+(?!>)|$)/i, '');
  if (text === '' && source.trim() !== '') return { compounds: [], specificity: 0 };
  const compounds: Compound[] = [];
  let current: Compound | undefined;
  let relation: Compound['relation'] = 'descendant';
  let specificity = 0;
  const fail = (cause: string): never => {
    throw new Error(`The selector "${source.trim()}" ${cause}.`);
  };
  const open = (): Compound => {
    current = { classes: [], states: [], relation };
    compounds.push(current);
    return current;
  };

  for (let at = 0; at < text.length; at = PIECE.lastIndex) {
    PIECE.lastIndex = at;
    const [piece, part, mark, name] = PIECE.exec(text) ?? fail(`has "${text.slice(at)}", which is not supported`);
    if (/^[\s>]/.test(piece)) {
      if (current === undefined) fail('has a ">" with nothing before it');
      current = undefined;
      relation = piece.includes('>') ? 'child' : 'descendant';
    } else if (part) {
      if (current === undefined) open();
      relation = 'part';
      open().part = part;
      specificity += 1;
    } else if (!mark) {
      if (current !== undefined) fail(`has "${piece}" in the wrong place`);
      open().type = name?.toLowerCase();
      specificity += name ? 1 : 0;
    } else {
      const compound = current ?? open();
      if (mark === '#') compound.id = name;
      else if (mark === '.') compound.classes.push(name);
      else if (STATES.includes(name.toLowerCase())) compound.states.push(name.toLowerCase() as ElementState);
      else fail(`has ":${name}", which is not one of :${STATES.join(', :')}`);
      specificity += mark === '#' ? 1e6 : 1e3;
    }
  }
  if (current === undefined) fail('is not finished');
  if (compounds.length > MAX_COMPOUNDS) fail(`has more than ${MAX_COMPOUNDS} steps`);
  return { compounds, specificity };
}

export const namesIn = (list: string | undefined): string[] => (list ? list.split(/\s+/) : []);

/** Whether an element is the kind that a compound asks for, whatever its state. */
export function isOfKind({ type, id, classes, part }: Compound, element: StyledElement): boolean {
  if (id !== undefined && id !== element.id) return false;
  if (type !== undefined && type !== (element.widget ?? element.type).toLowerCase()) return false;
  if (part !== undefined && !namesIn(element.part).includes(part)) return false;
  return classes.length === 0 || classes.every((name) => namesIn(element.className).includes(name));
}

/** The widget that an element is a part of. The root of a widget may itself be a part of the one around it. */
function widgetAround(element: StyledElement): StyledElement | undefined {
  let at = element.parent;
  while (at !== undefined && at.widget === undefined) at = at.parent;
  return at;
}

/** `'never'` says that no element further out can match either, which keeps the search from being exponential. */
function matchFrom(compounds: Compound[], index: number, element: StyledElement): boolean | 'never' {
  const compound = compounds[index];
  if (!isOfKind(compound, element) || !compound.states.every((state) => element.is(state))) return false;
  if (index === 0) return true;
  if (compound.relation !== 'descendant') {
    const outer = compound.relation === 'part' ? widgetAround(element) : element.parent;
    return outer === undefined ? 'never' : matchFrom(compounds, index - 1, outer);
  }
  for (let outer = element.parent; outer !== undefined; outer = outer.parent) {
    const result = matchFrom(compounds, index - 1, outer);
    if (result !== false) return result;
  }
  return 'never';
}

export const matches = ({ compounds }: Selector, element: StyledElement): boolean =>
  matchFrom(compounds, compounds.length - 1, element) === true;
