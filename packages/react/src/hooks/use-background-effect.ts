import {
  type DependencyList,
  type EffectCallback,
  useEffect,
  useInsertionEffect,
  useLayoutEffect,
  useMemo,
} from 'react';

/** An effect with one set of dependencies. React may start it any number of times before it stops it. */
class EffectRun {
  /** Whether its dependencies have changed or its component has gone. */
  isObsolete = false;
  #isRunning = false;
  #isWanted = false;
  #cleanUp: ReturnType<EffectCallback> = undefined;

  constructor(readonly effect: EffectCallback) {}

  start(): void {
    this.#isWanted = true;
    if (this.#isRunning) return;
    this.#isRunning = true;
    this.#cleanUp = this.effect();
  }

  stop(): void {
    const cleanUp = this.#cleanUp;
    this.#cleanUp = undefined;
    this.#isRunning = false;
    cleanUp?.();
  }

  /** StrictMode cleans up and starts again in one go, so only a clean-up that nothing follows is real. */
  stopUnlessRestarted(): void {
    this.#isWanted = false;
    if (this.isObsolete) this.stop();
    else queueMicrotask(() => this.#isWanted || this.stop());
  }
}

/**
 * An effect for work that nobody sees, such as a timer or a connection. It starts as early as a layout effect, but goes
 * on under a Suspense fallback, and StrictMode does not repeat it. An `Activity` that hides it stops it until it shows.
 */
export function useBackgroundEffect(effect: EffectCallback, dependencies: DependencyList): void {
  const run = useMemo(() => new EffectRun(effect), dependencies);
  // A fallback cleans up layout effects, an Activity passive ones too, and only a real end insertion effects.
  useInsertionEffect(
    () => () => {
      run.isObsolete = true;
    },
    [run],
  );
  useLayoutEffect(() => {
    run.start();
    return () => (run.isObsolete ? run.stop() : undefined);
  }, [run]);
  useEffect(() => {
    run.start();
    return () => run.stopUnlessRestarted();
  }, [run]);
}
