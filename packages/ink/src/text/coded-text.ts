import { applySgr, NO_PEN, type Pen, type Run, type Shaped, safeLink, shape, shapeString, type Tree } from '../core.js';
import { type Codes, isLink, NO_CODES, splitSequence, withCode } from './codes.js';
import { shapeGraphemes } from './shape-graphemes.js';

/** How text with codes becomes cells. */
export interface Medium {
  penOf(codes: Codes): Pen;
  shape(text: string, runs: Run[] | undefined, tree: Tree): Shaped;
}

function visiblePen(pen: Pen, code: string): Pen {
  if (!isLink(code)) return applySgr(pen, code.slice(2, -1));
  return { ...pen, link: safeLink(code.slice(code.indexOf(';', 4) + 1).replace(/\x07$|\x1b\\$/, '')) };
}

/** For a terminal, cells have the colours and attributes that the codes stand for. */
export const TERMINAL: Medium = {
  penOf: (codes) => codes.reduce(visiblePen, NO_PEN),
  shape: (text, runs, { ambiguousWidth }) =>
    runs ? shape({ text, runs }, ambiguousWidth) : shapeString(text, ambiguousWidth),
};

/** No link's address has this character. */
const SEPARATOR = '\0';

/** For a string, cells have the codes themselves, in the place where they can have any text: as their link. */
export const STRING: Medium = {
  penOf: (codes) => ({ ...NO_PEN, link: SEPARATOR + codes.join(SEPARATOR) }),
  shape: shapeGraphemes,
};

/** The codes that `STRING` has put in a cell's link, unless it is a real link. */
export function codesInLink(link: string): Codes | undefined {
  if (link[0] !== SEPARATOR) return undefined;
  return link.length === 1 ? NO_CODES : link.slice(1).split(SEPARATOR);
}

/** Shaped text, and the codes that were in it. The code at an index comes before the run at the next index. */
export interface CodedText {
  readonly shaped: Shaped;
  readonly codes: readonly string[];
}

/** Splits sanitized text into text and codes by turns. */
export const SEQUENCE = /(\x1b\[[\d;]*m|\x1b\][^\x07]*?(?:\x07|\x1b\\))/;

/** Reads text that has been sanitized. */
export function readCoded(source: string, medium: Medium, tree: Tree): CodedText {
  if (!source.includes('\x1b')) return { shaped: medium.shape(source, undefined, tree), codes: NO_CODES };
  const parts = source.split(SEQUENCE);
  const codes: string[] = [];
  const runs: Run[] = [{ start: 0, pen: medium.penOf(NO_CODES) }];
  let [text, open] = [parts[0], NO_CODES];
  for (let index = 1; index < parts.length; index += 2) {
    for (const code of splitSequence(parts[index])) {
      open = withCode(open, code);
      codes.push(code);
      runs.push({ start: text.length, pen: medium.penOf(open) });
    }
    text += parts[index + 1];
  }
  return { shaped: medium.shape(text, runs, tree), codes };
}
