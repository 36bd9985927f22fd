// Tells React Fast Refresh of the components in the user's modules. It must be loaded before the first `render`.
import runtime from 'react-refresh/runtime';
import { withoutVersion } from './module-url.js';

type Getters = Record<string, () => unknown>;

interface Module {
  readonly url: string;
  readonly exports: Record<string, unknown>;
  /** Those that have not been registered. A `const` cannot be until its line has run. */
  readonly declared: Getters;
  readonly hooks: Getters;
}

const modules = new Map<string, Module>();

runtime.injectIntoGlobalHook(globalThis);
Object.assign(globalThis, {
  [Symbol.for('tessera.hot')](versioned: string, exports: Module['exports'], declared: Getters, hooks: Getters): void {
    const url = withoutVersion(versioned);
    modules.set(url, { url, exports, declared: { ...declared, default: () => exports.default }, hooks });
  },
});

function attempt(get: (() => unknown) | undefined): unknown {
  try {
    return get?.();
  } catch {
    return undefined;
  }
}

/** The function inside any `memo` and `forwardRef`. */
function functionOf(type: unknown): unknown {
  const { type: memoised, render } = Object(type);
  return typeof type === 'object' && (memoised ?? render) ? functionOf(memoised ?? render) : type;
}

/** State is only kept while a component calls the same hooks in the same order, into variables of the same names. */
function registerSignature(type: unknown, { hooks }: Module): void {
  const calls = [
    ...String(functionOf(type)).matchAll(/(?:\[\s*([\w$]+)[^\]\n]*\] = )?(?:[\w$]+\.)?(use[A-Z][\w$]*|use)\(/g),
  ];
  const custom = (): unknown[] =>
    calls.map(([, , name]) => attempt(hooks[name])).filter((hook) => typeof hook === 'function');
  runtime.setSignature(type, calls.map(([, variable = '', name]) => `${name} ${variable}`).join(), false, custom);
}

/** Registers all that has been declared since the last call, and has React put the new versions in place. */
export function refresh(): void {
  for (const module of modules.values()) {
    for (const [name, get] of Object.entries(module.declared)) {
      const value = attempt(get);
      if (value === undefined) continue;
      delete module.declared[name];
      if (typeof functionOf(value) !== 'function') continue;
      if (!name.startsWith('use')) runtime.register(value, `${module.url} ${name}`);
      registerSignature(value, module);
    }
  }
  runtime.performReactRefresh();
}

/** Whether a module exports only components, so that those who import it need not run again. */
export function isBoundary(url: string): boolean {
  const entries = attempt(() => Object.entries(modules.get(url)?.exports ?? {})) as [string, unknown][] | undefined;
  return (
    Boolean(entries?.length) &&
    Boolean(entries?.every(([name, value]) => /^([A-Z]|default$)/.test(name) && runtime.isLikelyComponentType(value)))
  );
}
