import { isPromiseLike, type MaybePromise, messageOf, type ValidationContext } from './validation.js';

/** A validation that may take time. Only its latest run counts. */
export class ValidationRunner<Result> {
  /** What the latest run has found. There is nothing while it is under way. */
  result: Result | undefined;
  /** While a run is under way. It resolves when that ends or is dropped, and never rejects. */
  pending: Promise<void> | undefined;
  hasRun = false;
  #controller: AbortController | undefined;

  /** `failure` makes a result of a validator that throws, and `onLate` hears of each result that took time. */
  constructor(
    readonly failure: (message: string) => Result,
    readonly onLate: () => void,
  ) {}

  run(task: (context: ValidationContext) => MaybePromise<Result>): void {
    this.clear();
    this.hasRun = true;
    const controller = new AbortController();
    const fail = (thrown: unknown): Result => this.failure(messageOf(thrown));
    try {
      const outcome = task({ signal: controller.signal });
      if (isPromiseLike(outcome)) this.#await(Promise.resolve(outcome).catch(fail), controller);
      else this.result = outcome;
    } catch (thrown) {
      this.result = fail(thrown);
    }
  }

  clear(): void {
    this.#controller?.abort();
    this.#controller = this.result = this.pending = undefined;
    this.hasRun = false;
  }

  #await(outcome: Promise<Result>, controller: AbortController): void {
    this.#controller = controller;
    this.pending = new Promise((resolve) => {
      controller.signal.addEventListener('abort', () => resolve());
      void outcome.then((result) => {
        if (controller.signal.aborted) return;
        this.result = result;
        this.#controller = this.pending = undefined;
        this.onLate();
        resolve();
      });
    });
  }
}
