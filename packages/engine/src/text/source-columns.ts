import { type AmbiguousWidth, clusterAt, clusterWidth } from './clusters.js';
import { type Shaped, TAB_STOP, textOf } from './shaped.js';

const known = new WeakMap<Shaped, Map<number, string>>();

/**
 * The columns that stand for something else than they show: those of a tab, and those beside a character of no width.
 * It is only worked out for a copy, so that shaping stays cheap.
 */
export function sourceColumns(shaped: Shaped, ambiguous: AmbiguousWidth): ReadonlyMap<number, string> {
  const columns = known.get(shaped) ?? new Map<number, string>();
  if (known.has(shaped)) return columns;
  known.set(shaped, columns);
  const { source = '' } = shaped;
  let [column, lineStart, previous, unseen] = [0, 0, -1, ''];
  for (let at = 0; at < source.length; ) {
    const cluster = source[at] === '\n' || source[at] === '\t' ? source[at] : clusterAt(source, at);
    at += cluster.length;
    if (cluster === '\n') {
      [lineStart, previous, unseen] = [++column, -1, ''];
      continue;
    }
    const width = cluster === '\t' ? TAB_STOP - ((column - lineStart) % TAB_STOP) : clusterWidth(cluster, ambiguous);
    if (width === 0) {
      if (previous < 0) unseen += cluster;
      else columns.set(previous, (columns.get(previous) ?? textOf(shaped, previous, previous + 1)) + cluster);
      continue;
    }
    if (unseen + cluster !== textOf(shaped, column, column + 1)) columns.set(column, unseen + cluster);
    if (cluster === '\t') for (let rest = 1; rest < width; rest++) columns.set(column + rest, '');
    [previous, unseen] = [column, ''];
    column += width;
  }
  return columns;
}
