/** One value, which only actions change. */
export interface Store<State, Action> {
  readonly getState: () => State;
  readonly dispatch: (action: Action) => void;
  /** Calls a listener after each change. The result stops that. */
  readonly subscribe: (listener: () => void) => () => void;
}

/** Sees each action before the reducer does, and passes it on with `next`. It has the shape of Redux's. */
export type Middleware<State, Action> = (
  store: Store<State, Action>,
) => (next: (action: Action) => void) => (action: Action) => void;

/** Makes a store. An action goes through the middleware in order, and then to the reducer, which must be pure. */
export function createStore<State, Action>(
  reducer: (state: State, action: Action) => State,
  initial: State,
  middleware: readonly Middleware<NoInfer<State>, NoInfer<Action>>[] = [],
): Store<State, Action> {
  let state = initial;
  let isReducing = false;
  const listeners = new Set<() => void>();

  const reduce = (action: Action): void => {
    if (isReducing) throw new Error('A reducer cannot dispatch. Start follow-up work from `intents`.');
    const old = state;
    isReducing = true;
    try {
      state = reducer(state, action);
    } finally {
      isReducing = false;
    }
    if (!Object.is(state, old)) for (const listener of [...listeners]) listener();
  };

  const store: Store<State, Action> = {
    getState: () => state,
    dispatch: (action) => chain(action),
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
  const chain = middleware.reduceRight((next, each) => each(store)(next), reduce);
  return store;
}
