import { loadPackage } from '@tessera/support';
import type { ReactNode } from 'react';
import { ActionScope, interceptActions } from './action-scope.js';
import type { Fiber } from './fibers.js';
import { type Container, createHostConfig, DISCRETE_PRIORITY, updates } from './host-config.js';
import loaders from './load-react.cjs';

interface FiberRoot {
  readonly current: Fiber;
  readonly pendingLanes: number;
  readonly callbackNode: unknown;
  readonly timeoutHandle: unknown;
}

/** The part of react-reconciler that we use. */
interface Reconciler {
  createContainer(...args: unknown[]): FiberRoot;
  updateContainerSync(element: ReactNode, root: FiberRoot, parent: null, callback: null): void;
  updateContainer(element: ReactNode, root: FiberRoot, parent: null, callback: null): void;
  flushSyncWork(): void;
  flushPassiveEffects(): boolean;
  isAlreadyRendering(): boolean;
  injectIntoDevTools(): boolean;
}

const CONCURRENT_ROOT = 1;
const reconcilers: Reconciler[] = [];

function createReconciler(): Reconciler {
  // If it finds `console.timeStamp`, React's development build adds a `performance.measure` entry for every render
  // of every component, and Node keeps them all.
  const { timeStamp } = console;
  Object.assign(console, { timeStamp: undefined });
  try {
    const create = loadPackage(loaders.loadReconciler) as unknown as (config: object) => Reconciler;
    return create(createHostConfig(reconcilers.length === 0));
  } finally {
    Object.assign(console, { timeStamp });
  }
}

/** A reconciler that can render now. One cannot from within its own work, as when a component calls `renderToString`. */
function idleReconciler(): Reconciler {
  let reconciler = reconcilers.find((each) => !each.isAlreadyRendering());
  if (reconciler === undefined) {
    reconciler = createReconciler();
    interceptActions();
    // This does nothing unless React DevTools or Fast Refresh has been set up.
    reconciler.injectIntoDevTools();
    reconcilers.push(reconciler);
  }
  return reconciler;
}

/** One app's React tree. */
export class ReactRoot {
  readonly #reconciler = idleReconciler();
  readonly #root: FiberRoot;
  readonly actions: ActionScope;
  #element: ReactNode = null;
  #batches = 0;

  constructor(container: Container, onError: (error: unknown, componentStack: string | undefined) => void) {
    const onUncaught = (error: unknown, info: { componentStack?: string }): void => onError(error, info.componentStack);
    const ignore = (): void => {};
    this.#root = this.#reconciler.createContainer(
      container,
      CONCURRENT_ROOT,
      null,
      false,
      null,
      '',
      onUncaught,
      ignore,
      ignore,
      ignore,
    );
    this.actions = new ActionScope(this.#root);
  }

  get fiber(): Fiber {
    return this.#root.current;
  }

  /** Whether React or a batch of updates is on the call stack, so that more changes are on their way. */
  get isWorking(): boolean {
    return this.#batches > 0 || this.#reconciler.isAlreadyRendering();
  }

  /** Whether React itself is on the call stack. */
  get isRendering(): boolean {
    return this.#reconciler.isAlreadyRendering();
  }

  /** Whether React is at work and has updates that it cannot commit until it is done. */
  get isBehind(): boolean {
    return this.isRendering && this.#root.pendingLanes !== 0;
  }

  /** Whether any update is not committed yet, even one that React has had no turn to schedule. */
  get hasUpdates(): boolean {
    return this.#root.pendingLanes !== 0;
  }

  /** Whether React has work scheduled. Work that waits for a promise does not count. */
  get hasWork(): boolean {
    return (
      this.#reconciler.flushPassiveEffects() || this.#root.callbackNode !== null || this.#root.timeoutHandle !== -1
    );
  }

  render(element: ReactNode): void {
    this.#element = element;
    this.#reconciler.updateContainerSync(element, this.#root, null, null);
    this.#reconciler.flushSyncWork();
  }

  /** Has React render an element in its own time. */
  schedule(element: ReactNode): void {
    this.#element = element;
    this.#reconciler.updateContainer(element, this.#root, null, null);
  }

  /** Runs code whose updates are urgent, but are only committed when the running task ends. */
  urgent(work: () => void): void {
    const { priority } = updates;
    updates.priority = DISCRETE_PRIORITY;
    try {
      this.actions.run(work);
    } finally {
      updates.priority = priority;
    }
  }

  /** Commits the updates of ordinary priority that are waiting, which React joins to any synchronous one. */
  flush(): void {
    this.render(this.#element);
  }

  /** Runs code as a discrete event: its updates are batched, and committed before this returns. */
  discrete<Result>(work: () => Result): Result {
    const { priority } = updates;
    updates.priority = DISCRETE_PRIORITY;
    this.#batches++;
    try {
      return this.actions.run(work);
    } finally {
      updates.priority = priority;
      this.#batches--;
      this.#reconciler.flushSyncWork();
    }
  }
}
