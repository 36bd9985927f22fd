// The limit for any React renderer: React alone, on a host that lays out nothing and paints nothing.
import type { ReactNode } from 'react';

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

/** @param onText Gets the text of each element that has only that, whenever the element is made or changed. */
export function renderBare(
  createReconciler: (host: object) => Reconciler,
  app: ReactNode,
  onText: (text: string) => void,
): void {
  function show({ children }: Props): object {
    if (typeof children === 'string') onText(children);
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
  const reconciler = createReconciler(new Proxy(host, { get: (given, name) => Reflect.get(given, name) ?? nothing }));
  const container = reconciler.createContainer({}, CONCURRENT_ROOT, null, false, null, '', fail, fail, fail, nothing);
  reconciler.updateContainer(app, container);
}
