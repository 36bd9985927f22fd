import { strandsPunctuation } from '@tessera/support';
import { WRAPPED_AT_SPACE, WRAPPED_IN_WORD } from '../grid/cell.js';
import { lastBreakPoint } from './break-points.js';
import { isSpacingMark } from './clusters.js';
import { type Shaped, VOID_UNIT } from './shaped.js';

/** How text that is wider than its box is fitted. */
export type WrapMode = 'wrap' | 'hard' | 'truncate' | 'truncate-end' | 'truncate-middle' | 'truncate-start';

export const SPAN = 3;
/** Added to how a line was wrapped if that was at a soft hyphen, which then shows after its end. */
export const HYPHENATED = 1;

/** Shaped text divided into lines. */
export interface Lines {
  /** Three numbers a line: its start, its end, and how it was wrapped (0 if it was not). */
  readonly spans: number[];
  readonly width: number;
  readonly height: number;
}

const SPACE = 32;
/** A run of wide characters longer than this is a phrase in a script without spaces, and breaks anywhere. */
const LONGEST_WIDE_WORD = 16;

/** The last place at or before `at` where a word can be cut. At least one character stays on the line. */
function cutInWord(units: string, start: number, at: number): number {
  const back = (index: number): number => (units.charCodeAt(index) === VOID_UNIT ? index - 1 : index);
  const cut = back(at);
  if (cut === start) return start + 2;
  for (let better = cut; better > start && cut - better <= 4; better = back(better - 1)) {
    const next = units[better];
    if (!strandsPunctuation(units[back(better - 1)], next) && !isSpacingMark(next)) return better;
  }
  return cut;
}

/** Where to end the line that starts at `start`, in a paragraph that does not fit in it. */
function cutAtWord(shaped: Shaped, start: number, end: number, limit: number): number {
  const { units } = shaped;
  const edge = start + limit;
  if (units.charCodeAt(edge) === SPACE) return edge;
  let wordStart = edge;
  while (wordStart > start && units.charCodeAt(wordStart - 1) !== SPACE) wordStart--;
  if (wordStart === start) {
    const point = lastBreakPoint(shaped, start, edge);
    return point > start ? point : cutInWord(units, start, edge);
  }
  if (wordStart === edge) return edge;
  let wordEnd = edge;
  while (wordEnd < end && units.charCodeAt(wordEnd) !== SPACE) wordEnd++;
  const length = wordEnd - wordStart;
  let cut = edge;
  // A word that has to be cut anyway starts on this line if that takes no more cuts than starting on the next.
  if (length <= limit || Math.ceil((wordEnd - edge) / limit) >= Math.ceil(length / limit)) {
    if (length <= LONGEST_WIDE_WORD) return wordStart;
    while (cut > wordStart && !units.slice(cut - 1, cut + 2).includes('\0')) cut--;
  }
  if (cut > wordStart) cut = cutInWord(units, start, cut);
  if (cut <= wordStart) return wordStart;
  // Only now, when the word would be cut, do the break points in it count.
  const point = lastBreakPoint(shaped, wordStart, edge);
  if (point > wordStart) return point;
  const isBetterBelow = length <= limit || lastBreakPoint(shaped, wordStart, wordStart + limit) > wordStart;
  return isBetterBelow && /[^ ]/.test(units.slice(start, wordStart)) ? wordStart : cut;
}

/** Breaks shaped text into lines of at most `limit` columns, in time linear in its length. */
export function wrap(shaped: Shaped, limit: number, atWords: boolean): Lines {
  const { units, breaks } = shaped;
  const spans: number[] = [];
  let width = 0;
  for (let start = 0; start <= units.length && units !== ''; ) {
    let end = units.indexOf('\n', start);
    if (end < 0) end = units.length;
    for (;;) {
      let stop = end;
      let next = end;
      if (end - start > limit) {
        stop = next = atWords ? cutAtWord(shaped, start, end, limit) : cutInWord(units, start, start + limit);
        // The spaces at a break belong to neither line.
        while (atWords && next < end && units.charCodeAt(next) === SPACE) next++;
        while (atWords && next < end && stop > start && units.charCodeAt(stop - 1) === SPACE) stop--;
      }
      let how = next >= end ? 0 : next > stop ? WRAPPED_AT_SPACE : WRAPPED_IN_WORD;
      if (atWords && how === WRAPPED_IN_WORD && breaks?.get(stop) === 'hyphen' && stop - start < limit)
        how |= HYPHENATED;
      spans.push(start, stop, how);
      // Where a word is cut depends on the limit itself, so such text claims all of it and is never wrapped narrower.
      width = Math.max(width, next === stop && next < end ? limit : stop - start);
      if (next >= end) break;
      start = next;
    }
    start = end + 1;
  }
  return { spans, width: Math.min(width, limit), height: spans.length / SPAN };
}

/** The part of a line that is left out so that the rest and an ellipsis take at most `limit` columns. */
export function elision(
  units: string,
  start: number,
  end: number,
  limit: number,
  mode: WrapMode,
): [from: number, to: number] {
  const room = limit - 1;
  const head = mode === 'truncate-start' ? 0 : mode === 'truncate-middle' ? Math.min(room, limit >> 1) : room;
  const from = start + head;
  const to = end - (room - head);
  return [units.charCodeAt(from) === VOID_UNIT ? from - 1 : from, units.charCodeAt(to) === VOID_UNIT ? to + 1 : to];
}
