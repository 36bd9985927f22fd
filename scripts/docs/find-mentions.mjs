// Where a page names props. docs/contributing.md has these rules in words, for those who write a page.
import { codeIn, linesBefore } from './read-page.mjs';

/**
 * @typedef {import('./read-page.mjs').Page} Page
 * @typedef {import('./read-page.mjs').Passage} Passage
 * @typedef {import('./read-components.mjs').Components} Components
 * @typedef {object} Mention
 * @property {string} name
 * @property {number} line
 * @property {string[]} owners The components that it may be a prop of. With none, it may be any component's.
 * @property {'has' | 'lacks' | 'maybe'} claim What the page says. A bare word in prose may be no prop at all.
 * @property {string} [default] The cell under "Default", or its share of that.
 */

export const PARTS_HEADING = 'Style parts';
/** A prop's name, alone or as in `onSelect(item)` and `width={3}`. */
const PROP = /^([a-z][\w-]*)(?:$|\(|=[{"])/;

/** @type {(text: string, components: Components) => string[]} The components that a text names. */
const componentsIn = (text, components) => (text.match(/\b[A-Z]\w+/g) ?? []).filter((word) => components.has(word));

/** @type {(headings: string[], components: Components) => string[]} The component whose section this is, if any. */
export const ownerUnder = (headings, components) => headings.filter((text) => components.has(text)).slice(0, 1);

/** @type {(text: string, line: number) => { name: string, line: number, index: number, code: string }[]} */
export const namesIn = (text, line) =>
  codeIn(text, line).flatMap((span) => {
    const name = span.code.match(PROP)?.[1];
    return name && !/^(true|false|null|undefined)$/.test(name) ? [{ ...span, name }] : [];
  });

/**
 * The names in each column that is headed "Prop", "Props", "Prop of `Name`" or "Prop or hook", but for the hooks.
 * @type {(page: Page, components: Components) => Mention[]}
 */
export function mentionsInTables({ tables }, components) {
  return tables.flatMap(({ header, rows, headings }) => {
    const column = header.findIndex((text) => /^(`\w+` )?props?( of `\w+`|(, \w+)* or hook)?$/i.test(text));
    if (column < 0) return [];
    let owners = codeIn(header[column], 0).map(({ code }) => code);
    if (owners.length === 0) owners = ownerUnder(headings, components);
    return rows.flatMap(({ cells, line }) => {
      // An empty cell under "Component" continues the row above.
      const named = codeIn(cells[header.indexOf('Component')] ?? '', line).map(({ code }) => code);
      if (named.length > 0) owners = named;
      const names = namesIn(cells[column], line).filter(({ code }) => !/^use[A-Z]\w*\(/.test(code));
      const stated = cells[header.indexOf('Default')];
      const shares = stated?.split(/(?<=`), (?=`)/) ?? [];
      return names.map(({ name }, at) => {
        const share = shares.length === names.length ? shares[at] : stated;
        return { name, line, owners, claim: 'has', default: share };
      });
    });
  });
}

/** @type {(code: string, line: number, isOurs: (tag: string) => boolean) => Mention[]} The attributes of elements. */
function attributesIn(code, line, isOurs) {
  return [...code.matchAll(/(?<![\w.])<([A-Z]\w*)(?=\s)/g)].flatMap(({ 0: opening, 1: tag, index }) => {
    if (!isOurs(tag)) return [];
    const start = index + opening.length;
    /** @type {Mention[]} */
    const found = [];
    let depth = 0;
    for (const { 0: token, index: at } of code.slice(start).matchAll(/"[^"\n]*"|'[^'\n]*'|[{}>]|[a-zA-Z][\w-]*/g)) {
      if (token === '>' && depth === 0) break;
      if (token === '{') depth++;
      else if (token === '}') depth--;
      else if (depth === 0 && /^\w/.test(token) && token !== 'key')
        found.push({ name: token, line: line + linesBefore(code, start + at), owners: [tag], claim: 'has' });
    }
    return found;
  });
}

/**
 * The compiler checks the samples too, but lets any attribute with a hyphen pass.
 * @type {(page: Page, components: Components) => Mention[]}
 */
export function mentionsInSamples({ samples }, components) {
  return samples.flatMap(({ text, line }) => {
    const imports = text.match(/import \{[^}]*\} from 'tessera-tui/g)?.join() ?? '';
    const ours = componentsIn(imports, components);
    return attributesIn(text, line, (tag) => ours.includes(tag));
  });
}

/**
 * The names in sentences, and in the cells of tables that hold sentences.
 * @param {Passage} passage
 * @param {Components} components
 * @returns {Mention[]}
 */
export function mentionsInProse({ text, line, headings }, components) {
  const owner = ownerUnder(headings, components);
  const elements = codeIn(text, line).flatMap((span) => attributesIn(span.code, span.line, (t) => components.has(t)));
  const near = owner.length > 0 ? [...owner, ...componentsIn(text, components)] : [];
  const names = namesIn(text, line).map(({ name, code, line, index }) => {
    const sentence = text.slice(0, index).split(/\.\s/).at(-1) ?? '';
    const [, subject, list] = sentence.match(/^\s*(?:It|`(\w+)`) also takes\s(.*)/s) ?? [];
    const subjects = subject ? componentsIn(subject, components) : owner;
    if (list !== undefined && subjects.length > 0)
      return { name, line, owners: subjects, claim: /\bexcept\b/.test(list) ? 'lacks' : 'has' };
    const isProp = /^[\w-]+=/.test(code) || /^\sprop\b/.test(text.slice(index + code.length + 2));
    return { name, line, owners: near, claim: isProp ? 'has' : 'maybe' };
  });
  return [...elements, .../** @type {Mention[]} */ (names)];
}
