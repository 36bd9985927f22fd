import { splitGraphemes } from '@tessera/react';

/** Text is split this much at a time, so that a step costs the same in a line of any length. */
const WINDOW = 64;
/** The edge of a window may cut a grapheme, and half a surrogate pair may cut its neighbour short. */
const UNRELIABLE_AT_EDGE = 2;
/** Latin, Greek, Cyrillic, kana, Han and Hangul syllables never join each other, and need no segmenter. */
const MAY_JOIN =
  /[^\0-\u02ff\u0391-\u0482\u2010-\u2027\u3000-\u3029\u3041-\u3096\u30a0-\u30ff\u4e00-\u9fff\uac00-\ud7a3\uff01-\uff60]/;

const split = (text: string): string[] => (MAY_JOIN.test(text) ? splitGraphemes(text) : text.split(''));

/** The graphemes of a line from a column on, split only as far as they are read. */
export function* graphemesAfter(text: string, column: number): Generator<string, undefined> {
  for (let at = column, size = WINDOW; at < text.length; ) {
    const found = split(text.slice(at, at + size));
    const sure = at + size < text.length ? found.slice(0, -UNRELIABLE_AT_EDGE) : found;
    size = sure.length > 0 ? WINDOW : size * 2;
    for (const grapheme of sure) {
      at += grapheme.length;
      yield grapheme;
    }
  }
}

/** The graphemes of a line before a column, the nearest first. */
export function* graphemesBefore(text: string, column: number): Generator<string, undefined> {
  for (let at = column, size = WINDOW; at > 0; ) {
    const start = outsideFlag(text, Math.max(0, at - size));
    const sure = split(text.slice(start, at)).slice(start > 0 ? UNRELIABLE_AT_EDGE : 0);
    size = sure.length > 0 ? WINDOW : size * 2;
    for (const grapheme of sure.reverse()) {
      at -= grapheme.length;
      yield grapheme;
    }
  }
}

const isFlagHalf = (text: string, column: number): boolean => {
  const code = text.codePointAt(column) ?? 0;
  return code >= 0x1f1e6 && code <= 0x1f1ff;
};

/** The halves of flags pair up from the start of their run, so a window must begin a whole number of flags into it. */
function outsideFlag(text: string, column: number): number {
  let run = isFlagHalf(text, column - 1) ? column - 1 : column;
  while (isFlagHalf(text, run - 2)) run -= 2;
  return column - ((column - run) % 4);
}

/** How many UTF-16 units two texts share at their start. */
export function commonPrefix(a: string, b: string): number {
  const most = Math.min(a.length, b.length);
  let length = 0;
  // Whole blocks are compared natively, which matters in a line of a megabyte.
  for (const step of [4096, 1])
    while (length + step <= most && a.slice(length, length + step) === b.slice(length, length + step)) length += step;
  return length;
}
