/** A value that can be watched, in the form that `useSyncExternalStore` takes. */
export class Store<Value> {
  wasWatched = false;
  #value: Value;
  readonly #listeners = new Set<() => void>();

  constructor(value: Value) {
    this.#value = value;
  }

  get isWatched(): boolean {
    return this.#listeners.size > 0;
  }

  readonly get = (): Value => this.#value;

  readonly set = (value: Value): void => {
    if (Object.is(value, this.#value)) return;
    this.#value = value;
    for (const listener of [...this.#listeners]) listener();
  };

  readonly subscribe = (listener: () => void): (() => void) => {
    this.wasWatched = true;
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };
}
