// A bundler keeps `const Row = memo(...)` even if nothing uses it, as the call might have an effect, and with it all that
// Row refers to. In the source it could drop the whole file, but an entry point is one file. So in the built files every
// top-level value is marked as free of effects, which is what the manifest's `sideEffects` promises.
import { parse } from 'acorn';

const PURE = '/*@__PURE__*/';

/**
 * Whether bundlers can see for themselves that an expression does nothing.
 * @param {import('acorn').AnyNode | null} node
 * @returns {boolean}
 */
function isInert(node) {
  if (node === null) return true;
  if (node.type === 'ArrayExpression') return node.elements.every(isInert);
  if (node.type === 'ObjectExpression') return node.properties.every(isInert);
  if (node.type === 'Property') return (!node.computed || node.key.type === 'Literal') && isInert(node.value);
  if (node.type === 'UnaryExpression') return node.argument.type === 'Literal';
  if (node.type === 'TemplateLiteral') return node.expressions.length === 0;
  // A class would lose its name if it were wrapped.
  return /^(Literal|Identifier|(Arrow)?FunctionExpression|ClassExpression)$/.test(node.type);
}

/** esbuild fills the object of an `export * as name` with a statement of its own. */
const NAMESPACE = /^__export\(\s*(\w+),(.*)\);$/s;

/**
 * @param {import('acorn').AnyNode} node A top-level value, or a statement
 * @param {string} text
 */
function marking(node, text) {
  if (node.type === 'ExpressionStatement')
    return text.replace(NAMESPACE, `var $1=${PURE}(all=>(__export(all,$2),all))({});`);
  const isPlainCall =
    (node.type === 'CallExpression' || node.type === 'NewExpression') &&
    [node.callee, ...node.arguments].every(isInert);
  return isPlainCall ? PURE + text : `${PURE}(()=>(${text}))()`;
}

/** @param {string} code An ES module */
export function markPure(code) {
  /** @type {import('acorn').AnyNode[]} */
  const nodes = [];
  for (const statement of parse(code, { ecmaVersion: 'latest', sourceType: 'module' }).body) {
    if (statement.type === 'ExpressionStatement') nodes.push(statement);
    if (statement.type !== 'VariableDeclaration') continue;
    for (const { id, init } of statement.declarations)
      if (id.type === 'Identifier' && init && !isInert(init)) nodes.push(init);
  }
  let [marked, done] = ['', 0];
  for (const node of nodes) {
    marked += code.slice(done, node.start) + marking(node, code.slice(node.start, node.end));
    done = node.end;
  }
  return marked + code.slice(done);
}
