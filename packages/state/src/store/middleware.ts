import { toError } from '@tessera/support';
import type { Middleware, Store } from './store.js';

type Typed = { readonly type: string };
type Handler<State, Action, Intent> = (
  intent: Intent,
  context: Omit<Store<State, Action>, 'subscribe'> & { signal: AbortSignal },
) => unknown;

/**
 * Starts async work for actions, by their type, once the reducer has seen them. A later action of the same type
 * aborts the signal of the earlier one, whose dispatches are then dropped. A failure is dispatched as what `onError` makes of it.
 */
export function intents<State, Action extends Typed>(
  handlers: { readonly [Type in Action['type']]?: Handler<State, Action, Extract<Action, { type: Type }>> },
  onError: (error: Error, intent: Action) => Action,
): Middleware<State, Action> {
  return (store) => (next) => {
    const running = new Map<string, AbortController>();
    return (action) => {
      next(action);
      if (!Object.hasOwn(handlers, action.type)) return;
      const handler = handlers[action.type as Action['type']] as Handler<State, Action, Action>;
      running.get(action.type)?.abort();
      const controller = new AbortController();
      running.set(action.type, controller);
      const { signal } = controller;
      const dispatch = (result: Action): void => (signal.aborted ? undefined : store.dispatch(result));
      (async () => handler(action, { getState: store.getState, dispatch, signal }))().catch(
        (error) => signal.aborted || dispatch(onError(toError(error), action)),
      );
    };
  };
}

/** Reports each action, with the state before and after it. By default it prints the action above the app. */
export function logger<State, Action>(
  log: (entry: { action: Action; before: State; after: State }) => void = ({ action }) => console.log(action),
): Middleware<State, Action> {
  return (store) => (next) => (action) => {
    const before = store.getState();
    next(action);
    log({ action, before, after: store.getState() });
  };
}
