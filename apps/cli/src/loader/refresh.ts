// Tells React Fast Refresh of the components in the user's modules. It must be loaded before the first `render`.
import runtime from 'react-refresh/runtime';
import { withoutVersion } from './module-url.js';

type Getters = Record<string, () => unknown>;

/** A version of a module that has begun to run. */
interface Run {
  readonly url: string;
  readonly exports: Record<string, unknown>;
  /** Those that have not been registered. A `const` cannot be until its line has run. */
  readonly declared: Getters;
  readonly hooks: Getters;
  hasFinished: boolean;
}

/** By URL, with the version. */
const runs = new Map<string, Run>();
const unfinished = new Map<string, Run>();

runtime.injectIntoGlobalHook(globalThis);
Object.assign(globalThis, {
  [Symbol.for('tessera.hot')](version: string, exports: Run['exports'], declared: Getters, hooks: Getters): () => void {
    const url = withoutVersion(version);
    const run = { url, exports, declared: { ...declared, default: () => exports.default }, hooks, hasFinished: false };
    runs.set(version, run);
    unfinished.set(url, run);
    return () => {
      run.hasFinished = true;
      // An entry file that has awaited the end of its app may be an old one.
      if (unfinished.get(url) !== run) return;
      unfinished.delete(url);
      register(run);
    };
  },
});

function attempt(get: (() => unknown) | undefined): unknown {
  try {
    return get?.();
  } catch {
    return undefined;
  }
}

/** A value, and what is inside each `memo` and `forwardRef` of it. */
function layersOf(type: unknown): unknown[] {
  const inner = typeof type === 'object' && attempt(() => Object(type).type ?? Object(type).render);
  return inner && '$$typeof' in Object(type) ? [type, ...layersOf(inner)] : [type];
}

/** The text from `start` to the bracket that closes the one before it. */
function argumentsAt(code: string, start: number): string {
  let end = start;
  for (let depth = 1; end < code.length && depth > 0; end++)
    depth += Number(code[end] === '(') - Number(code[end] === ')');
  return code.slice(start, end);
}

/** State is only kept while a component calls the same hooks in the same order, with the same names and first values. */
function registerSignature(type: unknown, code: string, { hooks }: Run): string {
  const calls = [...code.matchAll(/(?:\[\s*([\w$]+)[^\]\n]*\] = )?(?:[\w$]+\.)?(use[A-Z][\w$]*|use)\(/g)];
  const key = calls.map(({ 0: call, 1: variable = '', 2: name, index }) =>
    [name, variable, name === 'useState' ? argumentsAt(code, index + call.length) : ''].join(' '),
  );
  const custom = (): unknown[] =>
    calls.map(([, , name]) => attempt(hooks[name])).filter((hook) => typeof hook === 'function');
  runtime.setSignature(type, key.join(), false, custom);
  return key.join();
}

function register(run: Run): void {
  for (const [name, get] of Object.entries(run.declared)) {
    const value = attempt(get);
    if (value === undefined) continue;
    delete run.declared[name];
    const layers = layersOf(value);
    const inner = layers.at(-1);
    // React's own remounting goes wrong in a render that suspends. So a class, or a component with other hooks, is given
    // to it as another component, whose importers run again.
    if (typeof inner !== 'function' || inner.prototype?.isReactComponent) continue;
    const signature = registerSignature(value, String(inner), run);
    // React cannot swap a function for a `memo`. And `const Row = Text`, changed to `Box`, must not swap every `Text`.
    const shape = layers.map((layer) => Object(layer).$$typeof?.description ?? inner.name.replace(/\d+$/, ''));
    if (!name.startsWith('use')) runtime.register(value, `${run.url} ${name} ${shape} ${signature}`);
  }
}

/** Has React put the new versions of components in place. */
export function refresh(): void {
  for (const run of unfinished.values()) register(run);
  runtime.performReactRefresh();
}

export const hasStarted = (version: string): boolean => runs.has(version);

export const hasFinished = (version: string): boolean => runs.get(version)?.hasFinished === true;

/** What React knows an exported component by in all its versions, if nothing but rendering it can tell them apart. */
export function familyOf(version: string, name: string): object | undefined {
  const value = attempt(() => runs.get(version)?.exports[name]);
  const hasStatics = typeof value === 'function' && Object.keys(value).some((key) => key !== 'displayName');
  return hasStatics ? undefined : runtime.getFamilyByType(value);
}
