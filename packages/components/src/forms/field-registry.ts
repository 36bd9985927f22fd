import type { DOMElement } from '@tessera/react';
import type { FieldValidator } from './validation.js';

export type Validators = readonly FieldValidator<unknown>[];

/** What a mounted `Field` tells its form. */
export interface FieldEntry {
  readonly name: string;
  readonly validators: { readonly current: Validators };
  /** Empty while a fallback or an `Activity` hides the field. */
  readonly element: { readonly current: DOMElement | null };
}

/** The mounted fields of a form, shown or hidden, and their rules. Several may have one name. */
export class FieldRegistry {
  readonly #entries = new Map<string, Set<FieldEntry>>();
  readonly #frozen = new Map<string, Validators>();
  /** Changes whenever `names` may have. */
  version = 0;

  add(entry: FieldEntry): () => void {
    const same = this.#entries.get(entry.name) ?? new Set();
    this.#entries.set(entry.name, same.add(entry));
    this.version++;
    return () => {
      same.delete(entry);
      this.version++;
      if (same.size === 0) this.#entries.delete(entry.name);
    };
  }

  isMounted(name: string): boolean {
    return this.#entries.has(name);
  }

  /** Whether it is one of `names`. */
  has(name: string): boolean {
    return this.#entries.has(name) || this.#frozen.has(name);
  }

  /** The names that have rules to check, or may have. */
  get names(): Set<string> {
    return new Set([...this.#frozen.keys(), ...this.#entries.keys()]);
  }

  validatorsOf(name: string): Validators {
    const own = [...(this.#entries.get(name) ?? [])].flatMap(({ validators }) => validators.current);
    return own.length > 0 ? own : (this.#frozen.get(name) ?? own);
  }

  get rules(): ReadonlyMap<string, Validators> {
    return new Map([...this.names].map((name) => [name, this.validatorsOf(name)]));
  }

  /**
   * Keeps the rules in force if their fields go or are disabled, as a form may do to them while it is submitting.
   * `earlier` are rules of a moment ago, for the fields to which that has happened already.
   */
  freeze(earlier: ReadonlyMap<string, Validators> = new Map()): void {
    this.version++;
    for (const [name, validators] of earlier) this.#frozen.set(name, validators);
    for (const name of this.names) this.#frozen.set(name, this.validatorsOf(name));
  }

  get isFrozen(): boolean {
    return this.#frozen.size > 0;
  }

  /** Ends the freeze for the fields that show. A hidden one may not have been rendered since it was disabled. */
  thawShown(): void {
    for (const [name, entries] of this.#entries)
      if ([...entries].every(({ element }) => element.current)) this.#frozen.delete(name);
  }

  thawAll(): void {
    this.version++;
    this.#frozen.clear();
  }

  /** Of the fields with these names, the one that comes first on the screen, if any shows. */
  firstShown(names: readonly string[]): DOMElement | undefined {
    return names
      .flatMap((name) => [...(this.#entries.get(name) ?? [])])
      .flatMap(({ element: { current } }) => (current ? { element: current, ...current.getBoundingRect() } : []))
      .filter(({ width, height }) => width + height > 0)
      .sort((a, b) => a.y - b.y || a.x - b.x)[0]?.element;
  }
}
