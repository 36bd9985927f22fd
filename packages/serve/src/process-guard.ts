// What only the process has, while it serves: its signals, its uncaught errors and its own terminal.
import { AsyncLocalStorage } from 'node:async_hooks';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { inspect } from 'node:util';
import type { Instance } from '@tessera/react';

/** Where the errors of one connection go. */
export interface ErrorScope {
  readonly log: (text: string) => void;
  /** Ends the connection, if it is still there. */
  crash: (() => void) | undefined;
}

const SIGNALS = ['SIGTERM', 'SIGINT', 'SIGHUP'] as const;

const servers = new Set<() => Promise<void>>();
let scopes: AsyncLocalStorage<ErrorScope> | undefined;

/** An error that nothing catches belongs to this scope if it comes from a timer or a promise that the work has started. */
export function runInScope(scope: ErrorScope, work: () => void): void {
  scopes ??= new AsyncLocalStorage();
  scopes.run(scope, work);
}

/** React renders all apps in the task of whichever has changed what they share, so each app enters its scope again. */
export const enterScope = (scope: ErrorScope): void => scopes?.enterWith(scope);

const closeAll = (): Promise<unknown> => Promise.all([...servers].map((close) => close()));

function onUncaught(error: unknown): void {
  const scope = scopes?.getStore();
  if (scope) {
    scope.log(inspect(error));
    scope.crash?.();
    return;
  }
  console.error(error);
  // As in Node, it ends the process unless the program listens for it.
  if (process.listenerCount('uncaughtException') === 1) void closeAll().finally(() => process.exit(1));
}

/** The package signal-exit listens only to clean up, and leaves the signal to any other listener. */
const cleanUpListeners = (): number => Reflect.get(globalThis, Symbol.for('signal-exit emitter'))?.count ?? 0;

function onSignal(signal: NodeJS.Signals): void {
  if (process.listenerCount(signal) > 1 + cleanUpListeners()) return;
  // The last server to close takes this listener away, so that the signal then has its usual effect.
  void closeAll().finally(() => process.kill(process.pid, signal));
}

function onMount(message: unknown): void {
  const mount = message as { element: unknown; stdout: unknown; onInstance?(instance: Instance): Instance };
  if (!scopes?.getStore() || (mount.stdout !== process.stdout && mount.stdout !== process.stderr)) return;
  mount.element = null;
  mount.onInstance = (instance) => {
    instance.unmount();
    throw new Error("A served app cannot call render or a prompt, as that would draw on the server's terminal.");
  };
}

/** Has a server close before the process ends. The result closes it, once, and takes the guard away. */
export function guardProcess(close: () => Promise<void>): () => Promise<void> {
  let closing: Promise<void> | undefined;
  const closeOnce = (): Promise<void> => {
    closing ??= close().finally(() => {
      servers.delete(closeOnce);
      if (servers.size > 0) return;
      for (const signal of SIGNALS) process.off(signal, onSignal);
      process.off('uncaughtException', onUncaught);
      unsubscribe('tessera:mount', onMount);
      scopes?.disable();
    });
    return closing;
  };
  if (servers.size === 0) {
    // First in line, since a listener that was added with `once` no longer counts when it has been called.
    for (const signal of SIGNALS) process.prependListener(signal, onSignal);
    process.on('uncaughtException', onUncaught);
    subscribe('tessera:mount', onMount);
  }
  servers.add(closeOnce);
  return closeOnce;
}
