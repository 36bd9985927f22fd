import { SOFT_HYPHEN, ZERO_WIDTH_SPACE } from '@tessera/support';
import { type AmbiguousWidth, clusterAt, clusterWidth } from './clusters.js';
import { type Run, type Shaped, TAB_STOP } from './shaped.js';
import { StyledText } from './styled-text.js';

/** Marks piled on one character are cut off here. The longest emoji has 15 units. */
const MAX_CLUSTER_UNITS = 32;
const cutCluster = (cluster: string): string => cluster.slice(0, MAX_CLUSTER_UNITS).replace(/[\ud800-\udbff]$/, '');

// Characters that are one UTF-16 unit, have a known width, and never join the character before them.
const ASCII = '\\n\\x20-\\x7e';
const NARROW = `${ASCII}\\xa0-\\xac\\xae-\\u02ff\\u0391-\\u0482\\u2010-\\u2027\\u2030-\\u205e\\u2190-\\u22ff\\u2500-\\u25fc\\u2800-\\u28ff`;
const WIDE = '\\u3000-\\u3029\\u3041-\\u3096\\u30a0-\\u30ff\\u4e00-\\u9fff\\uac00-\\ud7a3\\uff01-\\uff60';

const NOT_ASCII = new RegExp(`[^${ASCII}]`);
const NOT_NARROW = new RegExp(`[^${NARROW}]`);
const NOT_SIMPLE = { 1: new RegExp(`[^${NARROW}${WIDE}]`, 'g'), 2: new RegExp(`[^${ASCII}${WIDE}]`, 'g') };
const EACH_WIDE = new RegExp(`[${WIDE}]`, 'g');

const isOwnShape = (text: string, ambiguous: AmbiguousWidth): boolean =>
  !(ambiguous === 1 ? NOT_NARROW : NOT_ASCII).test(text);

/** Builds the columns of one text, a stretch of simple characters or one cluster at a time. */
class Shaper {
  units = '';
  clusters: Map<number, string> | undefined;
  breaks: Shaped['breaks'];
  #done = 0;
  #lineStart = 0;
  /** The index of the next character that is not simple. */
  #special = -1;

  constructor(
    readonly text: string,
    readonly ambiguous: AmbiguousWidth,
  ) {}

  /** Shapes up to an index of the text, or to the end of the cluster that lies across it. */
  advance(end: number): void {
    const { text } = this;
    while (this.#done < end) {
      if (this.#special < this.#done) {
        const search = NOT_SIMPLE[this.ambiguous];
        search.lastIndex = this.#done;
        this.#special = search.test(text) ? search.lastIndex - 1 : text.length + 1;
      }
      // The character before a special one may be the base of its cluster.
      const stop = Math.min(end, this.#special - 1);
      if (stop > this.#done) this.#addSimple(text.slice(this.#done, stop));
      else if (text[this.#done] === '\n') this.#addSimple('\n');
      else if (text[this.#done] === '\t') this.#addTab();
      else this.#addCluster(clusterAt(text, this.#done));
    }
  }

  #addSimple(stretch: string): void {
    const units = stretch.replace(EACH_WIDE, '$&\0');
    const lastBreak = units.lastIndexOf('\n');
    if (lastBreak >= 0) this.#lineStart = this.units.length + lastBreak + 1;
    this.units += units;
    this.#done += stretch.length;
  }

  #addTab(): void {
    this.units += ' '.repeat(TAB_STOP - ((this.units.length - this.#lineStart) % TAB_STOP));
    this.#done++;
  }

  #addCluster(cluster: string): void {
    this.#done += cluster.length;
    const width = clusterWidth(cluster, this.ambiguous);
    if (width === 0) {
      if (cluster[0] !== SOFT_HYPHEN && cluster[0] !== ZERO_WIDTH_SPACE) return;
      this.breaks ??= new Map();
      this.breaks.set(this.units.length, cluster[0] === SOFT_HYPHEN ? 'hyphen' : 'space');
      return;
    }
    if (cluster.length === 1) this.units += cluster >= '\ud800' && cluster <= '\udfff' ? '\ufffd' : cluster;
    else {
      this.clusters ??= new Map();
      this.clusters.set(this.units.length, cluster.length > MAX_CLUSTER_UNITS ? cutCluster(cluster) : cluster);
      this.units += '\x01';
    }
    if (width === 2) this.units += '\0';
  }
}

/** Lays styled text out in columns. Tabs become spaces, and characters of no width go. */
export function shape({ text, runs }: Pick<StyledText, 'text' | 'runs'>, ambiguous: AmbiguousWidth): Shaped {
  if (isOwnShape(text, ambiguous)) return { units: text, clusters: undefined, breaks: undefined, runs };
  const shaper = new Shaper(text, ambiguous);
  const shapedRuns = runs?.map(({ start, pen }): Run => {
    shaper.advance(start);
    return { start: shaper.units.length, pen };
  });
  shaper.advance(text.length);
  return { units: shaper.units, clusters: shaper.clusters, breaks: shaper.breaks, runs: shapedRuns, source: text };
}

/** Shapes one string, which may hold colour codes and links. */
export function shapeString(source: string, ambiguous: AmbiguousWidth, literal = false): Shaped {
  if (isOwnShape(source, ambiguous)) return { units: source, clusters: undefined, breaks: undefined, runs: undefined };
  const styled = new StyledText(ambiguous);
  styled.append(source, undefined, undefined, literal);
  return shape(styled, ambiguous);
}
