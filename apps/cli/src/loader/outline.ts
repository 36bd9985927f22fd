// What reloading has to know of a module, read from esbuild's output. That has each top-level statement at the start of a
// line and a module's name in double quotes, so it needs no parser. A false match only has more run again than needed.

export interface Outline {
  /** The imports whose values are only rendered, by specifier, with the names that are taken. React can swap those. */
  readonly rendered: Readonly<Record<string, string[]>>;
  /** The specifiers that are imported for their side effects alone. */
  readonly bare: string[];
  /** The specifiers in `import()`. One that is computed is `*`. */
  readonly dynamic: string[];
  /** The names that an element's type is compared with, which fails between versions. */
  readonly compared: string[];
  /** The specifiers of the imports that a top-level statement acts on, as in `commands.push(…)`. */
  readonly touched: string[];
  /** Whether it starts something that would go on beside its next version. */
  readonly startsWork: boolean;
}

const IMPORT = /^import (?:([^";]*?) from )?"(.*?)".*/gm;
const STRING = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/g;
const LAZY = /\blazy\d*\(\s*\(\) => import\("([^"]*)"\)\s*\)/g;
const STARTS_WORK =
  /^(?:(?:export )?(?:const|let|var) [\w$]+ = )?(?:setInterval|setTimeout|process\.(?:stdin\.)?(?:on|once))\(|^(?:\}\)|\w[^\n>]*)\.listen\(|^globalThis\b/m;

/** The pairs of exported and local name in an import's clause. A namespace is `*`. */
function bindingsOf(clause: string): [exported: string, local: string][] {
  const [outside, inside = ''] = clause.split(/[{}]/);
  const pairs = (list: string, unnamed?: string): [string, string][] =>
    [...list.matchAll(/([^\s,]+)(?: as ([^\s,]+))?/g)].map(([, name, alias]) =>
      alias ? [name, alias] : [unnamed ?? name, name],
    );
  return [...pairs(outside, 'default'), ...pairs(inside)];
}

const firstGroups = (text: string, pattern: RegExp): string[] => [...text.matchAll(pattern)].map(([, group]) => group);

export function outlineOf(code: string): Outline {
  const imports = [...code.matchAll(IMPORT)].map(([, clause, specifier]) => ({
    specifier,
    bindings: bindingsOf(clause ?? ''),
  }));
  const body = code.replace(IMPORT, '').replace(/^\/\/# sourceMappingURL=.*/m, '');
  // What looks like a string may be a part of a template, with code in it.
  const withoutTags = body
    .replace(STRING, (text) => (text.includes('${') ? text : '""'))
    .replace(/\b(?:jsxs?|createElement)\d*\(\s*[\w$]+(?=\s*[,)])/g, '');
  const used = new Set(withoutTags.match(/[\w$]+/g));
  const withoutLazy = body.replace(LAZY, '');

  const rendered: Record<string, string[]> = Object.create(null);
  for (const specifier of firstGroups(body, LAZY)) rendered[specifier] = ['default'];
  for (const { specifier, bindings } of imports)
    rendered[specifier] = [...(rendered[specifier] ?? []), ...bindings.map(([exported]) => exported)];
  for (const { specifier, bindings } of imports)
    if (bindings.length === 0 || bindings.some(([, local]) => used.has(local))) delete rendered[specifier];
  // It is also exported from here, or imported in some other way.
  for (const specifier of Object.keys(rendered)) if (withoutLazy.includes(`"${specifier}"`)) delete rendered[specifier];

  const starts = new Set(firstGroups(body, /^(?:await |void )?([\w$]+)[.([]/gm));
  return {
    rendered: { ...rendered },
    bare: imports.filter(({ bindings }) => bindings.length === 0).map(({ specifier }) => specifier),
    dynamic: [...body.matchAll(/\bimport\(\s*(?:"([^"]*)"\s*[,)])?/g)].map(([, specifier = '*']) => specifier),
    compared: firstGroups(body, /\.type [!=]==? (?:[\w$]+\.)*([A-Z][\w$]*)/g),
    touched: imports
      .filter(({ bindings }) => bindings.some(([, local]) => starts.has(local)))
      .map(({ specifier }) => specifier),
    startsWork: STARTS_WORK.test(body),
  };
}
