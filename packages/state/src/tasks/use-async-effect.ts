import { type DependencyList, useEffect, useState } from 'react';

/**
 * An effect that can await. Its signal is aborted when the dependencies change or the component goes. If it rejects
 * before that, the error is thrown in the component, for an error boundary.
 */
export function useAsyncEffect(effect: (signal: AbortSignal) => Promise<unknown>, dependencies: DependencyList): void {
  const [, setState] = useState<never>();
  useEffect(() => {
    const controller = new AbortController();
    const throwInRender = (error: unknown): void =>
      setState(() => {
        throw error;
      });
    effect(controller.signal).catch((error) => controller.signal.aborted || throwInRender(error));
    return () => controller.abort();
  }, dependencies);
}
