import { isCaseSensitive } from '@tessera/support';
import type { MatchRange } from './match-ranges.js';
import { createMatcher, type Matcher, type MatchOptions } from './match-text.js';
import { canHaveTypos, createTypoMatcher } from './match-typos.js';

/** How items are read and matched. */
export interface RankOptions<Item> extends MatchOptions {
  /** The text to match. @default the item's `label`, or the item as a string */
  readonly getLabel?: (item: Item) => string;
  /** Other names that match as the label does. @default the item's `aliases` */
  readonly getAliases?: (item: Item) => readonly string[] | undefined;
  /** The longest list in which typos are forgiven. 0 is none. @default 300 */
  readonly typoLimit?: number;
}

/** An item that matches. */
export interface RankedItem<Item> {
  readonly item: Item;
  /** Its place among the items that were given. */
  readonly index: number;
  /** From 0 to 1, which is an exact match. It is 0 for a match with a typo, and for an empty query. */
  readonly score: number;
  /** The parts of the label that match: none if only an alias does. They are found when they are read. */
  readonly ranges: readonly MatchRange[];
}

const TYPO_LIMIT = 300;
/** Short enough to leave most of a frame to React and the screen. */
const SLICE_MILLISECONDS = 4;

type Fields = { readonly label?: string; readonly aliases?: readonly string[] } | null | undefined;
const defaultLabel = (item: unknown): string => (item as Fields)?.label ?? String(item);
const defaultAliases = (item: unknown): readonly string[] | undefined => (item as Fields)?.aliases;

/** A ranking under way. It keeps two numbers for each item and no objects, which would cost long collections of garbage. */
export class Ranking<Item> {
  /** The indexes of the matches so far, best first. It is replaced, never changed. */
  order = new Uint32Array(0);
  readonly #items: readonly Item[];
  #scanned = 0;
  /** By index. Those of matches with typos are negative, so that they come last. */
  readonly #scores: Float64Array;
  readonly #query: string;
  #matcher: Matcher;
  /** What to try if nothing has the query's capitals. */
  #caseless: Matcher | undefined;
  readonly #matchTypos: Matcher['match'] | undefined;
  readonly #getLabel: (item: Item) => string;
  readonly #getAliases: (item: Item) => readonly string[] | undefined;

  constructor(items: readonly Item[], query: string, options: RankOptions<Item>) {
    this.#items = items;
    this.#scores = new Float64Array(items.length);
    this.#query = query.trim();
    this.#matcher = createMatcher(query, options);
    this.#getLabel = options.getLabel ?? defaultLabel;
    this.#getAliases = options.getAliases ?? defaultAliases;
    if ((options.caseSensitive ?? 'smart') === 'smart' && isCaseSensitive(query, 'smart'))
      this.#caseless = createMatcher(query, { ...options, caseSensitive: false });
    const texts = (): string[] => items.flatMap((item) => [this.#getLabel(item), ...(this.#getAliases(item) ?? [])]);
    if (items.length <= (options.typoLimit ?? TYPO_LIMIT) && canHaveTypos(this.#query))
      this.#matchTypos = createTypoMatcher(this.#query, texts);
  }

  get isDone(): boolean {
    return this.#scanned >= this.#items.length;
  }

  /** Takes over the work of a ranking with the same query and options, if its items are the start of these. */
  resume(earlier: Ranking<Item>): void {
    const scanned = earlier.#scanned;
    // New items may have the capitals that the earlier ones lacked, or show that a typo was a word.
    if (scanned > this.#items.length || earlier.#matchTypos || Boolean(earlier.#caseless) !== Boolean(this.#caseless))
      return;
    for (let index = 0; index < scanned; index++) if (this.#items[index] !== earlier.#items[index]) return;
    this.#scores.set(earlier.#scores.subarray(0, scanned));
    this.#scanned = scanned;
    this.order = earlier.order;
  }

  /** Works for a slice of time, but on no fewer than `atLeast` items. */
  advance(atLeast = 1): void {
    const deadline = performance.now() + SLICE_MILLISECONDS;
    const from = this.#scanned;
    const found: number[] = [];
    while (!this.isDone) {
      const index = this.#scanned++;
      const score = this.#scoreOf(this.#items[index]);
      if (score !== undefined) {
        this.#scores[index] = score;
        found.push(index);
      }
      if (index % 16 === 0 && this.#scanned - from >= atLeast && performance.now() > deadline) break;
    }
    if (found.length > 0) this.#merge(found.sort((a, b) => this.#scores[b] - this.#scores[a]));
    if (!this.isDone || this.order.length > 0 || !this.#caseless) return;
    [this.#matcher, this.#caseless, this.#scanned] = [this.#caseless, undefined, 0];
    this.advance(atLeast);
  }

  /** The match for one of the indexes in `order`. */
  result(index: number): RankedItem<Item> {
    const item = this.#items[index];
    const score = this.#scores[index];
    const findRanges = (): readonly MatchRange[] => {
      const label = this.#getLabel(item);
      return (score < 0 ? this.#matchTypos?.(label) : this.#matcher.match(label))?.ranges ?? [];
    };
    return {
      item,
      index,
      score: Math.max(0, score),
      get ranges() {
        return findRanges();
      },
    };
  }

  #scoreOf(item: Item): number | undefined {
    if (this.#query === '') return 0;
    const score = this.#best(item, this.#matcher.score);
    if (score !== undefined || !this.#matchTypos || this.#matcher.isStrict) return score;
    const withTypos = this.#best(item, (text) => this.#matchTypos?.(text)?.score);
    return withTypos === undefined ? undefined : withTypos - 2;
  }

  #best(item: Item, scoreOf: (text: string) => number | undefined): number | undefined {
    let best = scoreOf(this.#getLabel(item));
    for (const alias of this.#getAliases(item) ?? []) {
      const score = scoreOf(alias);
      if (score !== undefined && (best === undefined || score > best)) best = score;
    }
    return best;
  }

  /** Sorting each slice into the rest leaves no long sort for the end. Equal scores keep the items' order. */
  #merge(found: readonly number[]): void {
    const { order } = this;
    const scores = this.#scores;
    const merged = new Uint32Array(order.length + found.length);
    let from = 0;
    for (let taken = 0; taken < found.length; taken++) {
      const score = scores[found[taken]];
      let low = from;
      for (let high = order.length; low < high; ) {
        const middle = (low + high) >>> 1;
        if (scores[order[middle]] >= score) low = middle + 1;
        else high = middle;
      }
      if (low > from) merged.set(order.subarray(from, low), from + taken);
      merged[low + taken] = found[taken];
      from = low;
    }
    merged.set(order.subarray(from), from + found.length);
    this.order = merged;
  }
}
