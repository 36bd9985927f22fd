// Reads from a module's code which files it finds by its own location.

const STRING = String.raw`"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|${'`[^`]*`'}`;
const OWN_FOLDER = String.raw`__dirname|import\.meta\.dirname|(?:\w+\.)?dirname\((?:\w+\.)?fileURLToPath\(import\.meta\.url\)\)|(?:\w+\.)?fileURLToPath\(new URL\("\./?",import\.meta\.url\)\)`;

/** Of a template such as `themes/${name}.toml`, the folder is all that is known. */
function textOf(literal: string): string {
  const text = literal
    .slice(1, -1)
    .replace(/\\u\{?([\da-f]{4,5}(?=\})|[\da-f]{4})\}?|\\x([\da-f]{2})/gi, (_, long, short) =>
      String.fromCodePoint(Number.parseInt(long ?? short, 16)),
    );
  return literal.startsWith('`') ? text.replace(/[^/]*\$\{.*/s, '') : text;
}

const groupsOf = (code: string, pattern: string): string[] =>
  [...code.matchAll(new RegExp(pattern, 'g'))].map(([, group]) => group);

function decoded(url: string): string {
  try {
    return decodeURIComponent(url.replace(/[?#].*/s, ''));
  } catch {
    return url;
  }
}

/**
 * What the module hands to a `require` that it has made with `createRequire`, which a bundler does not follow.
 * @param code Without needless spaces, as `findInCode` gives it.
 */
export function requiredAtRunTime(code: string): string[] {
  const make = String.raw`(?:\w+\.)?createRequire\(import\.meta\.url\)`;
  const names = groupsOf(code, String.raw`\b(\w+)=${make}(?![.(])`).map((name) => String.raw`\b${name}`);
  return groupsOf(code, String.raw`(?:${[make, ...names].join('|')})(?:\.resolve)?\((${STRING})\)`).map(textOf);
}

/** The paths, from the module's folder, that it writes out beside its own location. */
export function namedPaths(code: string): string[] {
  const variables = groupsOf(code, String.raw`\b(\w+)=(?:${OWN_FOLDER})(?=[,;\n])`).map(
    (name) => String.raw`\b${name}`,
  );
  const folder = `(?:${[OWN_FOLDER, ...variables].join('|')})`;
  return [
    ...groupsOf(code, String.raw`new URL\((${STRING})(?:\+[^,]+)?,import\.meta\.url\)`).map(textOf).map(decoded),
    ...groupsOf(code, String.raw`import\.meta\.resolve\((?=.\.)(${STRING})\)`).map(textOf).map(decoded),
    ...groupsOf(code, String.raw`\b(?:join|resolve)\(${folder}((?:,(?:${STRING}))+)`).map((list) =>
      groupsOf(list, `(${STRING})`).map(textOf).join('/'),
    ),
    ...groupsOf(code, String.raw`${folder}\+(${STRING})`).map(textOf),
    ...groupsOf(code, `\`\\$\\{${folder}\\}([^\`]*)\``).map((rest) => textOf(`\`${rest}\``)),
    ...requiredAtRunTime(code).filter((request) => request.startsWith('.')),
  ].filter((path) => !/^\w{2,}:/.test(path));
}
