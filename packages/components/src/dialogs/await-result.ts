import type { DialogResult } from './use-dialog-result.js';

/**
 * Opens a dialog and gives its first result. `close` is called for that at once, and an aborted signal counts as
 * cancelling. If it has aborted already, nothing opens.
 */
export function awaitResult<Value>(
  signal: AbortSignal | undefined,
  open: (result: DialogResult<Value>) => void,
  close?: () => void,
): Promise<Value | undefined> {
  if (signal?.aborted) return Promise.resolve(undefined);
  return new Promise((settle) => {
    let isOver = false;
    const resolve = (value: Value | undefined): void => {
      if (isOver) return;
      isOver = true;
      signal?.removeEventListener('abort', cancel);
      close?.();
      settle(value);
    };
    const cancel = (): void => resolve(undefined);
    signal?.addEventListener('abort', cancel);
    open({ resolve, cancel });
  });
}
