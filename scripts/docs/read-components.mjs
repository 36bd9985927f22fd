import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isObjectBindingPattern } from 'typescript/ast';
import { API, SignatureKind, SymbolFlags } from 'typescript/sync';

/**
 * @typedef {import('typescript/sync').Checker} Checker
 * @typedef {import('typescript/sync').Symbol} Declared
 * @typedef {object} Prop
 * @property {boolean} [isCommon] Whether it is one of `Box`'s or `styles`, which are described once for all components.
 * @property {boolean} [isRequired]
 * @property {string} [default] As the function's parameter gives it, or else its `@default` comment.
 * @typedef {{ props: Map<string, Prop>, parts: string[] }} Component
 * @typedef {Map<string, Component>} Components
 */

/** A value as it is written in code, unlike a default in words or the name of a constant. */
export const LITERAL = /^(true|false|null|-?[\d.,_]+|'[^']*'|\[('[^']*',? ?)*\]|\{\})$/;

/**
 * Reads the components that some modules export. Those of one name, as Ink's `Box` and ours, count as one.
 * @param {string[]} files
 * @param {string} tsconfig The compiler's options.
 * @param {string} scratch A folder to write the project to.
 * @returns {Components}
 */
export function readComponents(files, tsconfig, scratch) {
  const config = join(scratch, 'components.json');
  writeFileSync(config, JSON.stringify({ extends: tsconfig, include: [], files }));
  const api = new API({ cwd: scratch });
  try {
    const { checker } = api.createSnapshot({ openProjects: [config] }).getProjects()[0];
    const found = files.flatMap((file) => {
      const module = checker.getSymbolOfSourceFile(file);
      if (!module) throw new Error(`No exports were found in ${file}.`);
      return checker.getExportsOfModule(module).flatMap((exported) => componentOf(checker, exported) ?? []);
    });
    const common = new Set(found.flatMap(({ name, members }) => (name === 'Box' ? members.map(placeOf) : [])));

    /** @type {Components} */
    const components = new Map();
    for (const { name, variants, members, defaults } of found) {
      const component = components.get(name) ?? { props: new Map(), parts: [] };
      components.set(name, component);
      for (const member of members) {
        if (component.props.has(member.name) || member.name === 'key') continue;
        if (member.name === 'styles') component.parts = membersOf(checker, member).flatMap((each) => each.map(nameOf));
        if (member.name === 'styles' || (name !== 'Box' && common.has(placeOf(member)))) {
          component.props.set(member.name, { isCommon: true });
          continue;
        }
        const tags = new Map(member.getJsDocTags(checker).map((tag) => [tag.name, tag.text?.trim()]));
        if (tags.has('internal')) continue;
        const isRequired = variants.every((variant) =>
          variant.some((each) => each.name === member.name && !(each.flags & SymbolFlags.Optional)),
        );
        // Where the comment has words, such as "all equal", the parameter's default only stands for those.
        const stated = tags.get('default');
        const real = stated && !LITERAL.test(stated) ? stated : (defaults.get(member.name) ?? stated);
        component.props.set(member.name, { isRequired, default: real });
      }
    }
    return components;
  } finally {
    api.close();
  }
}

/** @type {(symbol: Declared) => string} */
const nameOf = ({ name }) => name;

/** @type {(member: Declared) => string} The same for a prop wherever it is inherited, also through `Omit` or `Pick`. */
const placeOf = ({ name, declarations }) => `${declarations[0]?.path}#${declarations[0]?.index}#${name}`;

/** @type {(checker: Checker, symbol: Declared) => (readonly Declared[])[]} The members of each type in its union. */
function membersOf(checker, symbol) {
  const type = checker.getNonNullableType(checker.getTypeOfSymbol(symbol));
  return (type.isUnionType() ? type.getTypes() : [type]).map((each) => checker.getPropertiesOfType(each));
}

/**
 * An export is a component if it has a capitalised name and can be called.
 * @param {Checker} checker
 * @param {Declared} exported
 */
function componentOf(checker, exported) {
  if (!/^[A-Z][a-z]/.test(exported.name)) return undefined;
  const symbol = exported.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
  if (!(symbol.flags & SymbolFlags.Value)) return undefined;
  const signatures = checker.getSignaturesOfType(checker.getTypeOfSymbol(symbol), SignatureKind.Call);
  if (signatures.length === 0) return undefined;
  const parameters = signatures.flatMap((signature) => signature.getParameters().slice(0, 1));
  const variants = parameters.flatMap((parameter) => membersOf(checker, parameter));
  return { name: exported.name, variants, members: variants.flat(), defaults: new Map(parameters.flatMap(defaultsOf)) };
}

/** @type {(parameter: Declared) => [string, string][]} The literal defaults in a parameter such as `{ size = 1 }`. */
function defaultsOf(parameter) {
  const declaration = /** @type {import('typescript/ast').ParameterDeclaration} */ (
    parameter.valueDeclaration?.resolve()
  );
  if (!declaration || !isObjectBindingPattern(declaration.name)) return [];
  return declaration.name.elements.flatMap(({ propertyName, name, initializer }) => {
    const value = initializer?.getText() ?? '';
    return LITERAL.test(value) ? [[(propertyName ?? name)?.getText() ?? '', value]] : [];
  });
}
