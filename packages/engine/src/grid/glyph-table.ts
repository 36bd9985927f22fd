import { FIRST_PLACEHOLDER, placeholderText } from '../pictures/placeholders.js';
import { FIRST_CLUSTER, MAX_LINKS } from './cell.js';

const BUDGET_BYTES = 1 << 20;
const ENTRY_BYTES = 64;

/** Numbers the clusters and links that have been painted, since a cell can only hold numbers. */
export class GlyphTable {
  #clusterIds = new Map<string, number>();
  #linkIds = new Map<string, number>();
  #clusters: string[] = [];
  #links: string[] = [''];
  #bytes = 0;

  clusterId(text: string): number {
    return FIRST_CLUSTER + (this.#clusterIds.get(text) ?? this.#add(text, this.#clusters, this.#clusterIds));
  }

  /** Zero stands for no link, also when the numbers have run out. */
  linkId(url: string): number {
    if (url === '') return 0;
    return this.#linkIds.get(url) ?? (this.#links.length > MAX_LINKS ? 0 : this.#add(url, this.#links, this.#linkIds));
  }

  /** The text of a cell's character. */
  text(char: number): string {
    if (char >= FIRST_PLACEHOLDER) return placeholderText(char);
    if (char >= FIRST_CLUSTER) return this.#clusters[char - FIRST_CLUSTER];
    return char > 0 ? String.fromCodePoint(char) : char === 0 ? ' ' : '';
  }

  link(id: number): string {
    return this.#links[id];
  }

  /** Whether the table has outgrown its budget. Its owner then clears it, and paints again what it still shows. */
  get full(): boolean {
    return this.#bytes > BUDGET_BYTES;
  }

  clear(): void {
    this.#clusterIds.clear();
    this.#linkIds.clear();
    this.#clusters = [];
    this.#links = [''];
    this.#bytes = 0;
  }

  #add(text: string, list: string[], ids: Map<string, number>): number {
    // A slice would keep the whole string that it was cut from alive.
    const copy = Buffer.from(text).toString();
    this.#bytes += ENTRY_BYTES + 2 * copy.length;
    ids.set(copy, list.length);
    return list.push(copy) - 1;
  }
}
