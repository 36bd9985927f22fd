import { codeIn } from './read-page.mjs';

/**
 * Checks the key actions that pages name against the text of the source, as no type lists them. An action that is
 * written out there has to be named. A shared hook joins a widget's prefix to its own names, as in `list.next`, and
 * of such an action this can only tell that both halves exist.
 * @param {import('./read-page.mjs').Page[]} pages
 * @param {string} source
 * @returns {import('./check-props.mjs').Problem[]}
 */
export function checkActions(pages, source) {
  /** @type {(pattern: RegExp) => Set<string>} */
  const all = (pattern) => new Set([...source.matchAll(pattern)].map(([, name]) => name));
  const declared = all(/'([a-z]\w*\.\w+)': (?:\{\s+(?:keys|label|description)\b|\w+\(\s*[['`])/g);
  const written = all(/'([a-z]\w*\.\w+)'/g);
  const prefixes = all(/\b(?:actions|role)(?:: | = |=)['"](\w+)['"]/g);
  const endings = all(/(?:\}\.|^ +)(\w+)(?:`|: [{\w]+[ (\n])/gm);
  const stems = [...all(/`([a-z]\w*\.\w+)\$\{/g)];
  /** @type {(action: string) => boolean} */
  const exists = (action) =>
    written.has(action) ||
    (prefixes.has(action.split('.')[0]) && endings.has(action.split('.')[1])) ||
    stems.some((stem) => action.startsWith(stem) && source.includes(`'${action.slice(stem.length)}',`));

  const unknown = pages.flatMap(({ path, tables }) =>
    tables
      .flatMap(({ header, rows }) =>
        rows.flatMap(({ cells, line }) => codeIn(cells[header.indexOf('Action')] ?? '', line)),
      )
      .filter(({ code }) => /^[a-z]\w*\.\w+$/.test(code) && !exists(code))
      .map(({ code, line }) => ({ path, line, message: `There is no key action \`${code}\`.` })),
  );
  const texts = pages.flatMap(({ prose, tables }) => [
    ...prose.map(({ text }) => text),
    ...tables.flatMap(({ rows }) => rows.flatMap(({ cells }) => cells)),
  ]);
  const named = new Set(texts.flatMap((text) => codeIn(text, 0).map(({ code }) => code)));
  const missing = [...declared]
    .filter((action) => !named.has(action))
    .map((action) => ({ path: 'docs', line: 0, message: `No page names the key action \`${action}\`.` }));
  return [...unknown, ...missing];
}
