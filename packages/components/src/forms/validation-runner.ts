import { isPromiseLike, type MaybePromise, messageOf, type ValidationContext } from './validation.js';

/** A function that is written in place is a new one at each render, but has the same text. A schema has nothing to go by. */
const looksOf = (rule: unknown): string => (typeof rule === 'function' ? String(rule) : typeof rule);

/** A validation that may take time. Only its latest run counts. */
export class ValidationRunner<Result> {
  /** What the latest run has found. There is nothing while it is under way. */
  result: Result | undefined;
  /** While a run is under way. It resolves when that ends or is dropped, and never rejects. */
  pending: Promise<void> | undefined;
  hasRun = false;
  #controller: AbortController | undefined;
  #rules: readonly unknown[] = [];
  #wasAsync = false;

  /** `failure` makes a result of a validator that throws, and `onLate` hears of each result that took time. */
  constructor(
    readonly failure: (message: string) => Result,
    readonly onLate: () => void,
  ) {}

  /** `rules` are the validators that the task applies. */
  run(rules: readonly unknown[], task: (context: ValidationContext) => MaybePromise<Result>): void {
    this.clear();
    this.hasRun = true;
    this.#rules = rules;
    const controller = new AbortController();
    const fail = (thrown: unknown): Result => this.failure(messageOf(thrown));
    try {
      const outcome = task({ signal: controller.signal });
      if (isPromiseLike(outcome)) this.#await(Promise.resolve(outcome).catch(fail), controller);
      else this.result = outcome;
    } catch (thrown) {
      this.result = fail(thrown);
    }
    this.#wasAsync = this.pending !== undefined;
  }

  /**
   * Whether these may be other rules than the latest run had. An async run may ask a server, and its answer renders the
   * form again, so there a new function is not enough: it has to be different code, or replace one that was `steady`.
   */
  isOutdatedBy(rules: readonly unknown[], steady: WeakSet<object>): boolean {
    const differs = (rule: unknown, index: number): boolean => {
      const old = this.#rules[index];
      return rule !== old && (!this.#wasAsync || steady.has(old as object) || looksOf(rule) !== looksOf(old));
    };
    return rules.length !== this.#rules.length || rules.some(differs);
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
