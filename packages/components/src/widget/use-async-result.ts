import { useEffect, useState } from 'react';

/** How the latest task that was not abandoned has ended. */
export interface Outcome<Value> {
  readonly value?: Value;
  readonly error?: Error;
  readonly subject?: unknown;
}

const PENDING: Outcome<never> = {};

/**
 * Runs a task, and again whenever it is another function, which aborts the one before. The last outcome stays until
 * the next, until there is no task, or until the `subject` that the tasks are about is another.
 */
export function useOutcome<Value>(
  task: ((signal: AbortSignal) => Promise<Value>) | undefined,
  subject: unknown,
): Outcome<Value> {
  const [outcome, setOutcome] = useState<Outcome<Value>>(PENDING);
  const isObsolete = task === undefined || outcome.subject !== subject;
  if (isObsolete && outcome !== PENDING) setOutcome(PENDING);
  useEffect(() => {
    if (task === undefined) return undefined;
    const controller = new AbortController();
    const { signal } = controller;
    task(signal).then(
      (value) => signal.aborted || setOutcome({ value, subject }),
      (error: Error) => signal.aborted || setOutcome({ error, subject }),
    );
    return () => controller.abort();
  }, [task, subject]);
  return isObsolete ? PENDING : outcome;
}
