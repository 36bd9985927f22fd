/** One screen on a router's stack. */
export interface Screen {
  /** The `name` of its `Route`. */
  readonly name: string;
  readonly params: object;
}

export interface Entry extends Screen {
  readonly key: number;
  /** Tells whoever pushed it what it has returned. */
  readonly resolve: (value: unknown) => void;
}

/** A router's screens. It lives outside React, so that two moves in one handler each see the last. */
export class ScreenStack {
  #entries: readonly Entry[] = [];
  #keys = 0;
  #hasEnded = false;
  readonly #listeners = new Set<() => void>();

  constructor(first: Screen) {
    this.reset(first);
  }

  readonly get = (): readonly Entry[] => this.#entries;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  push(screen: Screen): Promise<unknown> {
    if (this.#hasEnded) return Promise.resolve(undefined);
    return new Promise((resolve) => this.#set([...this.#entries, { ...screen, key: this.#keys++, resolve }]));
  }

  /** Closes a screen, with any above it, and says whether it could. The first screen cannot be closed. */
  close(entry: Entry, value: unknown): boolean {
    const index = this.#entries.indexOf(entry);
    if (index < 1) return false;
    entry.resolve(value);
    this.#cut(index);
    return true;
  }

  /** The new screen takes over the duty of returning a value. */
  replace(screen: Screen): void {
    this.#set(this.#entries.with(-1, { ...this.#entries[this.#entries.length - 1], ...screen, key: this.#keys++ }));
  }

  reset(screen: Screen): void {
    this.#cut(0, { ...screen, key: this.#keys++, resolve() {} });
  }

  /** The router has gone, so no screen will give a result any more. */
  end(): void {
    this.#hasEnded = true;
    for (const { resolve } of this.#entries) resolve(undefined);
  }

  #cut(index: number, ...added: Entry[]): void {
    for (const { resolve } of this.#entries.slice(index)) resolve(undefined);
    this.#set([...this.#entries.slice(0, index), ...added]);
  }

  #set(entries: readonly Entry[]): void {
    this.#entries = entries;
    for (const listener of [...this.#listeners]) listener();
  }
}
