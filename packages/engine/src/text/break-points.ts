import { canBreakBetween, lastWordStart, UNSPACED_SCRIPT, WORD_LOOKAHEAD } from '@tessera/support';
import { CLUSTER_UNIT, type Shaped, textOf, VOID_UNIT } from './shaped.js';

/** Printable ASCII other than the hyphen, between which there is no break point. */
const UNBREAKABLE = /^[ -,.-~]*$/;

/** The last column after `from`, up to `edge`, at which a Thai word or the like starts, or `from`. */
function lastWordColumn(shaped: Shaped, from: number, edge: number): number {
  const head = textOf(shaped, from, edge);
  if (!UNSPACED_SCRIPT.test(head)) return from;
  const index = lastWordStart(head + textOf(shaped, edge, edge + WORD_LOOKAHEAD), head.length);
  let column = edge;
  for (let length = head.length; length > index; ) {
    const unit = shaped.units.charCodeAt(--column);
    if (unit !== VOID_UNIT) length -= unit === CLUSTER_UNIT ? (shaped.clusters?.get(column)?.length ?? 1) : 1;
  }
  return Math.max(from, column);
}

/**
 * The last column after `from` at which a word may be broken so that its line ends by `edge`, or `from` if there is
 * none. A soft hyphen needs a column to show in.
 */
export function lastBreakPoint(shaped: Shaped, from: number, edge: number): number {
  const { units, breaks } = shaped;
  if (breaks === undefined && UNBREAKABLE.test(units.slice(from, edge + 1))) return from;
  const isVoid = (at: number): boolean => units.charCodeAt(at) === VOID_UNIT;
  let at = edge;
  for (; at > from; at--) {
    const mark = breaks?.get(at);
    if (mark === 'space' || (mark === 'hyphen' && at < edge)) break;
    if (mark !== undefined || isVoid(at)) continue;
    const before = isVoid(at - 1) ? at - 2 : at - 1;
    const earlier = before > from ? units[before - 1] : ' ';
    if (canBreakBetween(earlier, units[before], units[at], isVoid(at - 1) || isVoid(at + 1))) break;
  }
  return at === edge ? at : Math.max(at, lastWordColumn(shaped, from, isVoid(edge) ? edge - 1 : edge));
}
