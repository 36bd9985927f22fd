// React holds back every transition of every root while any async action is pending. That is right for the roots of one
// page, but not for the apps of different users. A reconciler for each app would not do: a context's value is stored on
// the context, so a render that pauses would show it to the next app. Instead, while there are several apps, React is
// not told of an app's actions, and a component at the app's root suspends its transitions until they are done.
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

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof value === 'object' && typeof (value as PromiseLike<unknown> | null)?.then === 'function';

function ActionGate({ scope }: { scope: ActionScope }): null {
  const [held, setHeld] = useState<{ until: Pending }>();
  scope.setHeld = setHeld;
  if (held) use<void>(held.until as Promise<void>);
  return null;
}

/** The async actions of one root. */
export class ActionScope {
  /** Rendering this in the root parts its actions from those of other roots. */
  readonly gate: ReactNode = createElement(ActionGate, { scope: this });
  /** Set once the gate has been rendered. */
  setHeld: ((held: { until: Pending }) => void) | undefined;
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
      const done = Object.assign(promise, { status: 'pending' as const });
      this.#actions = { count: 0, done, finish, reactWaits: scopes.size === 1 ? new Set() : undefined };
    }
    const actions = this.#actions;
    const onSettled = (): void => {
      if (--actions.count > 0) return;
      this.#actions = undefined;
      actions.done.status = 'fulfilled';
      actions.finish();
    };
    actions.count++;
    action.then(onSettled, onSettled);
    return actions.reactWaits && interruptible(action, actions.reactWaits);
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
    this.setHeld?.({ until: done });
    this.takeNewLanes();
  }

  #releaseReact(): void {
    if (this.#actions === undefined) return;
    for (const end of this.#actions.reactWaits ?? []) end();
    this.#actions.reactWaits = undefined;
  }
}

/** A thenable that ends with the action, or as soon as the function that it adds to `ends` is called. */
function interruptible(action: PromiseLike<unknown>, ends: Set<() => void>): object {
  return {
    // biome-ignore lint/suspicious/noThenProperty: a promise would tell React a turn late
    then(onEnd: () => void): void {
      const end = (): void => {
        if (ends.delete(end)) onEnd();
      };
      ends.add(end);
      action.then(end, end);
    },
  };
}

/** The roots that the transition which is ending belongs to. */
function scopesOfTransition(): ActionScope[] {
  const all = [...scopes];
  const updated = all.filter((scope) => scope.takeNewLanes() || scope === inEvent);
  if (updated.length > 0) return updated;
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
    const isParted = scopes.size > 0 && (owners.length > 0 ? owners : [...scopes]).every(({ setHeld }) => setHeld);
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
