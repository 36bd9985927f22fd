// The limit for any React renderer: React alone, on a host that lays out nothing and writes only the heading.
import { createRequire } from 'node:module';
import { type ReactNode, useEffect } from 'react';
import { reactApp } from './react-app.js';

interface Reconciler {
  createContainer(...settings: unknown[]): object;
  updateContainer(app: ReactNode, container: object): void;
}

type Props = { readonly children?: unknown };

const [CONCURRENT_ROOT, DISCRETE_PRIORITY] = [1, 2];

const nothing = (): void => {};

function fail(error: unknown): never {
  throw error;
}

function show({ children }: Props): object {
  if (typeof children === 'string' && children.startsWith('step ')) process.stdout.write(`\x1b[H${children}`);
  return {};
}

let priority = 0;
const host = {
  supportsMutation: true,
  supportsPersistence: false,
  supportsHydration: false,
  supportsMicrotasks: true,
  scheduleMicrotask: queueMicrotask,
  noTimeout: -1,
  getRootHostContext: () => ({}),
  getChildHostContext: (context: object) => context,
  shouldSetTextContent: (_type: string, props: Props) => typeof props.children === 'string',
  createTextInstance: () => ({}),
  createInstance: (_type: string, props: Props) => show(props),
  commitUpdate: (_node: object, _type: string, _old: Props, props: Props) => show(props),
  setCurrentUpdatePriority(next: number): void {
    priority = next;
  },
  getCurrentUpdatePriority: () => priority,
  resolveUpdatePriority: () => priority || DISCRETE_PRIORITY,
};

function useKey(onKey: () => void): void {
  useEffect(() => void process.stdin.setRawMode(true).on('data', onKey), []);
}

const createReconciler: (host: object) => Reconciler = createRequire(import.meta.url)('react-reconciler');
const reconciler = createReconciler(new Proxy(host, { get: (given, name) => Reflect.get(given, name) ?? nothing }));
reconciler.updateContainer(
  reactApp({ Box: 'box', Text: 'text', Span: 'text', Scroll: 'box' }, useKey),
  reconciler.createContainer({}, CONCURRENT_ROOT, null, false, null, '', fail, fail, fail, nothing),
);
