import { createContext, use } from 'react';

/** What `useDialogResult` gives. Only the first call of either function counts. */
export interface DialogResult<Value> {
  /** Closes the dialog, and resolves its promise with the value. */
  readonly resolve: (value: Value) => void;
  /** Closes the dialog, and resolves its promise with `undefined`, as Escape does. */
  readonly cancel: () => void;
}

export const ResultContext = createContext<DialogResult<never> | undefined>(undefined);

/** Lets a component that `prompt` or `useDialog().show` has put on screen give its answer. */
export function useDialogResult<Value>(): DialogResult<Value> {
  const result = use(ResultContext);
  if (result === undefined)
    throw new Error('useDialogResult only works in an element that was given to prompt() or to useDialog().show().');
  return result as DialogResult<Value>;
}
