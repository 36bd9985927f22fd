import { type KeyAction, type Keys, useBackgroundEffect, useLatest } from '@tessera/react';

/** A topic whose payload may be `undefined` can be emitted without one. */
type Payload<Value> = undefined extends Value ? [payload?: Value] : [payload: Value];

/** Messages by topic. `Topics` gives the type of each topic's payload. */
export interface Bus<Topics> {
  /** Calls the topic's listeners, in the order in which they came. With none, the message is gone. */
  emit<Topic extends keyof Topics>(topic: Topic, ...payload: Payload<Topics[Topic]>): void;
  /** Listens until the result is called. */
  on<Topic extends keyof Topics>(topic: Topic, listener: (payload: Topics[Topic]) => void): () => void;
  /** An action for `useKeymap` that emits a message. */
  action<Topic extends keyof Topics>(keys: Keys, topic: Topic, ...payload: Payload<Topics[Topic]>): KeyAction;
}

/** Makes a bus, for messages between components that share no state, and from work in the background. */
export function createBus<Topics>(): Bus<Topics> {
  const listeners = new Map<keyof Topics, Set<(payload: never) => void>>();
  const bus: Bus<Topics> = {
    emit(topic, ...[payload]) {
      const current = listeners.get(topic);
      for (const listener of [...(current ?? [])]) if (current?.has(listener)) listener(payload as never);
    },
    on(topic, listener) {
      const entry = (payload: never): void => listener(payload);
      listeners.set(topic, (listeners.get(topic) ?? new Set()).add(entry));
      return () => void listeners.get(topic)?.delete(entry);
    },
    action: (keys, topic, ...payload) => ({ keys, run: () => bus.emit(topic, ...payload) }),
  };
  return bus;
}

/** Listens to a topic while the component is mounted, also under a Suspense fallback, but not while an `Activity` hides it. */
export function useBus<Topics, Topic extends keyof Topics>(
  bus: Bus<Topics>,
  topic: Topic,
  listener: (payload: Topics[Topic]) => void,
): void {
  const latest = useLatest(listener);
  useBackgroundEffect(() => bus.on(topic, (payload) => latest.current(payload)), [bus, topic, latest]);
}
