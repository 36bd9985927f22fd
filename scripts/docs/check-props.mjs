import {
  mentionsInProse,
  mentionsInSamples,
  mentionsInTables,
  namesIn,
  ownerUnder,
  PARTS_HEADING,
} from './find-mentions.mjs';
import { LITERAL } from './read-components.mjs';

/**
 * @typedef {import('./read-page.mjs').Page} Page
 * @typedef {import('./read-components.mjs').Components} Components
 * @typedef {import('./find-mentions.mjs').Mention} Mention
 * @typedef {{ path: string, line: number, message: string }} Problem
 * @typedef {{ page: Page, line: number, named: Mention[] }} Home Where a component is described.
 */

/** Names that the guides quote from other projects. */
const FOREIGN_NAMES = new Set([
  // Clack
  ...['groupMultiselect', 'autocompleteMultiselect', 'selectKey', 'isCancel', 'taskLog'],
  // TanStack Query
  ...['setOnline', 'fetchQuery'],
  // TypeScript
  ...['baseUrl', 'experimentalDecorators'],
]);
/** The pages about the tests, the benchmarks and the examples, whose names are not in the library's source. */
const OUTSIDE_LIBRARY = /\b(contributing|performance|showcases)\.md$/;

/**
 * Checks that the pages name every prop and style part of every component, on its own page, and name no others.
 * @param {Page[]} pages
 * @param {Components} components
 * @param {Set<string>} words All the words in the source, among which any name in prose has to be.
 * @returns {Problem[]}
 */
export function checkProps(pages, components, words) {
  /** @type {Map<string, Home[]>} */
  const homes = new Map([...components.keys()].map((name) => [name, []]));
  const wrong = pages.flatMap((page) => {
    const inTables = mentionsInTables(page, components);
    const prose = page.prose.filter(({ headings }) => headings[0] !== PARTS_HEADING);
    const named = [
      ...inTables,
      ...mentionsInSamples(page, components),
      ...prose.flatMap((passage) => mentionsInProse(passage, components)),
    ];
    const starts = [...page.headings.map(({ text, line }) => ({ owners: [text], line })), ...inTables];
    for (const [name, list] of homes) {
      const start = starts.find(({ owners }) => owners.includes(name));
      if (start) list.push({ page, line: start.line, named });
    }
    // A name in any other cell has to exist too, but it may be a field's, and so does not describe a prop.
    const cells = page.tables.flatMap(({ rows, headings }) =>
      rows.flatMap(({ cells, line }) => cells.map((text) => ({ text, line, headings }))),
    );
    const inSamples = new Set(page.samples.flatMap(({ text }) => text.match(/\w+/g) ?? []));
    const isKnown = (/** @type {string} */ word) =>
      words.has(word) || inSamples.has(word) || FOREIGN_NAMES.has(word) || OUTSIDE_LIBRARY.test(page.path);
    return [...named, ...cells.flatMap((cell) => mentionsInProse(cell, components))].flatMap((mention) => {
      const message = faultOf(mention, components, isKnown);
      return message ? [{ path: page.path, line: mention.line, message }] : [];
    });
  });
  const missing = [...homes].flatMap(([name, list]) => missingProps(name, list, components));
  return [...wrong, ...missing, ...pages.flatMap((page) => checkParts(page, components))];
}

/** @type {(mention: Mention, components: Components, isKnown: (word: string) => boolean) => string | undefined} */
function faultOf({ name, owners, claim, default: stated }, components, isKnown) {
  if (claim === 'maybe') {
    if (!/^[a-z]+[A-Z]/.test(name) || isKnown(name)) return undefined;
    return owners.length > 0
      ? `\`${name}\` is no prop of ${owners[0]}, nor any other name in the source.`
      : `\`${name}\` is not in the source. If it is another project's name, add it to FOREIGN_NAMES in check-props.mjs.`;
  }
  const unknown = owners.find((owner) => !components.has(owner));
  if (unknown) return `\`${name}\` is given as a prop of ${unknown}, which is not an exported component.`;
  const candidates = owners.length > 0 ? owners : [...components.keys()];
  const prop = candidates.map((owner) => components.get(owner)?.props.get(name)).find(Boolean);
  if (claim === 'lacks') return prop && `${owners[0]} does have the prop \`${name}\`.`;
  if (!prop)
    return owners.length > 0 ? `${owners[0]} has no prop \`${name}\`.` : `No component has a prop \`${name}\`.`;
  if (stated === undefined || owners.length === 0 || prop.isCommon) return undefined;

  const subject = `The prop \`${name}\` of ${owners[0]}`;
  if (Boolean(prop.isRequired) !== (stated === 'required'))
    return `${subject} is ${prop.isRequired ? 'required' : 'optional'}, but the page says "${stated}".`;
  if (stated === '') return `${subject} has an empty default. Write "none" if it has none.`;
  /** @type {(text: string) => string} */
  const plain = (text) => text.replace(/^`(.*)`$/, '$1').replace(/(?<=\d)[,_](?=\d)/g, '');
  const real = plain(prop.default ?? '');
  const differs = LITERAL.test(real) ? plain(stated) !== real : real === 'none' && LITERAL.test(plain(stated));
  return differs ? `${subject} defaults to ${real}, but the page says ${stated}.` : undefined;
}

/** @type {(name: string, homes: Home[], components: Components) => Problem[]} */
function missingProps(name, homes, components) {
  const own = [...(components.get(name)?.props ?? [])].filter(([, { isCommon }]) => !isCommon).map(([prop]) => prop);
  if (homes.length === 0) {
    const message = `No page has a heading or a table of props for ${name}, whose props are ${own.join(', ')}.`;
    return own.length > 0 ? [{ path: 'docs', line: 0, message }] : [];
  }
  // Should several pages have a section on it, one of them has to be complete.
  return homes
    .map(({ page, line, named }) => {
      const about = named.filter(({ owners, claim }) => owners[0] === name && claim !== 'lacks');
      const missing = own.filter((prop) => !about.some((mention) => mention.name === prop));
      return missing.map((prop) => ({
        path: page.path,
        line,
        message: `The prop \`${prop}\` of ${name} is not named.`,
      }));
    })
    .sort((a, b) => a.length - b.length)[0];
}

/** @type {(page: Page, components: Components) => Problem[]} The first paragraph of "Style parts" names them all. */
function checkParts({ path, headings, prose }, components) {
  const described = headings.filter(({ text }) => components.has(text));
  const list = prose.find((passage) => passage.headings[0] === PARTS_HEADING);
  const named = list ? namesIn(list.text, list.line) : [];
  const partsOf = (/** @type {string} */ name) => components.get(name)?.parts ?? [];
  const missing = described.flatMap(({ text, line }) =>
    partsOf(text)
      .filter((part) => !named.some(({ name }) => name === part))
      .map((part) => ({
        path,
        line: list?.line ?? line,
        message: `The style part \`${part}\` of ${text} is not named.`,
      })),
  );
  const [owner] = ownerUnder(list?.headings ?? [], components);
  const unknown = named.filter(({ name }) => owner && !described.some(({ text }) => partsOf(text).includes(name)));
  return [
    ...missing,
    ...unknown.map(({ name, line }) => ({ path, line, message: `${owner} has no style part \`${name}\`.` })),
  ];
}

/** @type {(page: Page) => Problem[]} */
export function checkTableHeadings({ path, tables }) {
  return tables.flatMap(({ header, line }) =>
    header.flatMap((text, at) =>
      text ? [] : [{ path, line, message: `Column ${at + 1} of the table has no heading.` }],
    ),
  );
}
