// React holds back every transition of every root while any async action is pending. That is right for the roots of one
// page, but not for the apps of different users. A reconciler for each app would not do: a context's value is stored on
// the context, so a render that pauses would show it to the next app. Instead, while there are several apps, React is
// not told of an app's actions, and a component at the app's root suspends its transitions until they are done.
import { types } from 'node:util';
import { createElement, type ReactNode, use, useState } from 'react';

// @ts-expect-error It is meant for renderers, and has no type.

import { __CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE as reactInternals } from 'react';

// As in the reconciler, whose version is pinned.
const SYNC_LANE = 0b10;
const TRANSITION_LANES = 0x3ff00;

/** Called at the end of each `startTransition`, while updates still belong to it, with what its function returned. */
type OnTransition = (transition: object, result: unknown) => void;

/** With a status, `use` need not wait to learn that a promise has settled. */
type Pending = Promise<void> & { status: 'pending' | 'fulfilled' };

/** Actions that overlap, which end together. */
interface Actions {
  count: number;
  readonly done: Pending;
  finish(): void;
  /** While React itself waits for them: the functions that tell it that one has ended. */
  reactWaits: Set<() => void> | undefined;
}

const scopes = new Set<ActionScope>();
let inEvent: ActionScope | undefined;
/** The root whose action's listeners are being called. */
let justSettled: ActionScope | undefined;

function forgetSettled(): void {
  justSettled = undefined;
}

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof value === 'object' && typeof (value as PromiseLike<unknown> | null)?.then === 'function';

/**
 * React joins all pending transitions that update one state. Those of actions that have ended may still wait for data,
 * and must not be joined to those of the next actions, so the actions take turns among this many states.
 */
const GATES = 4;

function ActionGate({ scope, index }: { scope: ActionScope; index: number }): null {
  const [held, setHeld] = useState<{ until: Pending }>();
  scope.setters[index] = setHeld;
  if (held) use<void>(held.until as Promise<void>);
  return null;
}

/** The async actions of one root. */
export class ActionScope {
  /** Rendering this in the root parts its actions from those of other roots. */
  readonly gate: ReactNode = Array.from({ length: GATES }, (_, index) =>
    createElement(ActionGate, { key: index, scope: this, index }),
  );
  /** Filled once the gate has been rendered. */
  readonly setters: ((held: { until: Pending }) => void)[] = [];
  #turn = 0;
  #actions: Actions | undefined;
  #seenLanes = 0;

  constructor(readonly root: { readonly pendingLanes: number }) {
    scopes.add(this);
  }

  /** Has the actions that the work starts count as this root's. */
  run<Result>(work: () => Result): Result {
    const outer = inEvent;
    inEvent = this;
    try {
      return work();
    } finally {
      inEvent = outer;
    }
  }

  committed(): void {
    this.#seenLanes &= this.root.pendingLanes;
  }

  dispose(): void {
    scopes.delete(this);
    this.#releaseReact();
  }

  /** Whether the transition that is ending has updated this root. Each event's transitions get a new lane. */
  takeNewLanes(): boolean {
    const seen = this.#seenLanes;
    this.#seenLanes = this.root.pendingLanes & TRANSITION_LANES;
    return (this.#seenLanes & ~seen) !== 0;
  }

  /** Counts an action. If it is left to React, this returns what React is to wait for. */
  add(action: PromiseLike<unknown>): object | undefined {
    if (this.#actions === undefined) {
      let finish = (): void => {};
      const promise = new Promise<void>((resolve) => {
        finish = resolve;
      });
      this.#turn = (this.#turn + 1) % GATES;
      const done = Object.assign(promise, { status: 'pending' as const });
      this.#actions = { count: 0, done, finish, reactWaits: scopes.size === 1 ? new Set() : undefined };
    }
    const actions = this.#actions;
    const { reactWaits } = actions;
    if (reactWaits === undefined) {
      this.#watch(actions, action);
      return undefined;
    }
    return {
      // biome-ignore lint/suspicious/noThenProperty: a promise would tell React a turn late
      then: (onEnd: () => void): void => {
        const end = (): void => {
          if (reactWaits.delete(end)) onEnd();
        };
        reactWaits.add(end);
        this.#watch(actions, action, end);
      },
    };
  }

  #watch(actions: Actions, action: PromiseLike<unknown>, onEnd?: () => void): void {
    // Other thenables may do their work anew for each listener.
    const isPromise = types.isPromise(action);
    const onSettled = (): void => {
      if (isPromise) justSettled = this;
      onEnd?.();
      if (--actions.count > 0) return;
      this.#actions = undefined;
      actions.done.status = 'fulfilled';
      actions.finish();
    };
    actions.count++;
    action.then(onSettled, onSettled);
    // React is about to listen too, and starts the next queued action of a `useActionState` from its listener.
    if (isPromise) void Promise.resolve().then(() => action.then(forgetSettled, forgetSettled));
  }

  /** Takes over the actions that were left to React while the app was alone. The running transition has their lane. */
  takeOver(): void {
    if (!this.#actions?.reactWaits) return;
    this.#suspend(this.#actions);
    this.#releaseReact();
  }

  /** Makes the running transition wait for the actions. React joins all transitions that update one state. */
  hold(): void {
    if (this.#actions && !this.#actions.reactWaits) this.#suspend(this.#actions);
  }

  #suspend({ done }: Actions): void {
    this.setters[this.#turn]?.({ until: done });
    this.takeNewLanes();
  }

  #releaseReact(): void {
    if (this.#actions === undefined) return;
    for (const end of this.#actions.reactWaits ?? []) end();
    this.#actions.reactWaits = undefined;
  }
}

/** The roots that the transition which is ending belongs to. */
function scopesOfTransition(): ActionScope[] {
  const all = [...scopes];
  const updated = all.filter((scope) => scope.takeNewLanes() || scope === inEvent);
  if (updated.length > 0) return updated;
  if (justSettled) return [justSettled];
  // An optimistic update is a synchronous one.
  return all.length === 1 ? all : all.filter(({ root }) => root.pendingLanes & SYNC_LANE);
}

let lastTransition: object | undefined;

/** Steps in between React and the reconciler that has just been made. */
export function interceptActions(): void {
  const tellReconciler: OnTransition = reactInternals.S;
  const onTransition: OnTransition = (transition, result) => {
    // Each reconciler passes a transition on to the one before it.
    if (transition === lastTransition) return tellReconciler(transition, result);
    lastTransition = transition;
    const owners = scopesOfTransition();
    const isParted = scopes.size > 0 && (owners.length > 0 ? owners : [...scopes]).every(({ setters }) => setters[0]);
    if (scopes.size > 1) for (const scope of scopes) scope.takeOver();
    let forReact = isParted ? undefined : result;
    for (const scope of owners) {
      if (isParted && isThenable(result)) forReact = scope.add(result);
      scope.hold();
    }
    tellReconciler(transition, forReact);
  };
  reactInternals.S = onTransition;
}
