import { useInsertionEffect, useLayoutEffect } from 'react';
import type { FormStore } from './form-store.js';

const scheduled = new WeakSet<FormStore>();

/** Has a form reconciled once after a commit, however many of its components took part. */
export function reconcileSoon(store: FormStore): void {
  if (scheduled.has(store)) return;
  scheduled.add(store);
  queueMicrotask(() => reconcileNow(store));
}

function reconcileNow(store: FormStore): void {
  if (scheduled.delete(store)) store.reconcile();
}

/** Any render may bring other rules. A component that is hidden has no layout effects, and is left to the microtask. */
export function useReconcile(store: FormStore): void {
  useInsertionEffect(() => reconcileSoon(store));
  useLayoutEffect(() => reconcileNow(store));
}
