import { useEffect, useState } from 'react';

/** How the latest task that was not abandoned has ended. */
export interface AsyncResult<Value> {
  readonly value?: Value;
  readonly error?: Error;
  readonly subject?: unknown;
}

const PENDING: AsyncResult<never> = {};

/**
 * Runs a task, and again whenever it is another function, which aborts the one before. The last outcome stays until
 * the next, until there is no task, or until the `subject` that the tasks are about is another.
 */
export function useAsyncResult<Value>(
  task: ((signal: AbortSignal) => Promise<Value>) | undefined,
  subject: unknown,
): AsyncResult<Value> {
  const [result, setResult] = useState<AsyncResult<Value>>(PENDING);
  const isObsolete = task === undefined || result.subject !== subject;
  if (isObsolete && result !== PENDING) setResult(PENDING);
  useEffect(() => {
    if (task === undefined) return undefined;
    const controller = new AbortController();
    const { signal } = controller;
    task(signal).then(
      (value) => signal.aborted || setResult({ value, subject }),
      (error: Error) => signal.aborted || setResult({ error, subject }),
    );
    return () => controller.abort();
  }, [task, subject]);
  return isObsolete ? PENDING : result;
}
