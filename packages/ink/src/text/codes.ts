// Ink knows a character's style as the escape codes that are open there, in the order in which they were opened. That
// order shows in its frames, so it is kept here too.

/** The SGR and link codes that hold at some place in a text. */
export type Codes = readonly string[];

export const NO_CODES: Codes = [];

export const sgr = (parameters: number | string): string => `\x1b[${parameters}m`;

export const RESET = sgr(0);
const LINK_START = '\x1b]8;';
const LINK_END = /^\x1b\]8;;(?:\x07|\x1b\\)$/;
export const ANY_LINK_END = '\x1b]8;;\x07';
const CLOSERS = new Set([0, 22, 23, 24, 27, 28, 29, 39, 49, 55, 59].map(sgr));
const ATTRIBUTE_CLOSERS: Record<number, number> = { 1: 22, 2: 22, 3: 23, 4: 24, 7: 27, 8: 28, 9: 29, 53: 55, 58: 59 };

export const isLink = (code: string): boolean => code.startsWith(LINK_START);
export const isCloser = (code: string): boolean => CLOSERS.has(code) || LINK_END.test(code);
/** Bold and dim have one closer, but can both be open. */
export const isIntensity = (code: string): boolean => code === '\x1b[1m' || code === '\x1b[2m';

/** The closer that ends a code, which is the same for all codes that replace each other. */
export function familyOf(code: string): string {
  if (isLink(code)) return ANY_LINK_END;
  if (CLOSERS.has(code)) return code;
  const number = Number.parseInt(code.slice(2), 10);
  if ((number >= 30 && number <= 38) || (number >= 90 && number <= 97)) return '\x1b[39m';
  if ((number >= 40 && number <= 48) || (number >= 100 && number <= 107)) return '\x1b[49m';
  return sgr(ATTRIBUTE_CLOSERS[number] ?? 0);
}

/** A link is closed with the terminator that it was opened with. */
const closerOf = (code: string): string => (isLink(code) && !code.endsWith('\x07') ? '\x1b]8;;\x1b\\' : familyOf(code));

export function without(codes: Codes, family: string): Codes {
  return codes.filter((code) => familyOf(code) !== family);
}

/** What is open after one more code. */
export function withCode(codes: Codes, code: string): Codes {
  if (code === RESET) return NO_CODES;
  if (isIntensity(code)) return codes.includes(code) ? codes : [...codes, code];
  const others = codes.length === 0 ? codes : without(codes, familyOf(code));
  return isCloser(code) ? others : [...others, code];
}

function stepsBetween(from: Codes, to: Codes): string[] {
  const families = to.map(familyOf);
  const gone = from.filter((code) => !(isIntensity(code) ? to.includes(code) : families.includes(familyOf(code))));
  const losesIntensity = gone.some(isIntensity);
  const added = to.filter((code) => !from.includes(code) || (losesIntensity && isIntensity(code)));
  return [...new Set([...gone.reverse().map(closerOf), ...added])];
}

/** The codes that lead from one style to another. */
export const codesBetween = (from: Codes, to: Codes): string => (from === to ? '' : stepsBetween(from, to).join(''));

/** Pieces with their codes in the order that they have once the line has been written and read again. */
export function reread<Each extends Piece>(pieces: readonly Each[]): Each[] {
  let [written, codes] = [NO_CODES, NO_CODES];
  return pieces.map((piece) => {
    codes = stepsBetween(written, piece.codes).reduce(withCode, codes);
    written = piece.codes;
    return { ...piece, codes };
  });
}

const SINGLE_SGR = /[345]8;(?:5;\d*|2;\d*;\d*;\d*);|\d*;/g;

/** The codes in one escape sequence, each with a single effect. An OSC sequence that is no link has none. */
export function splitSequence(sequence: string): string[] {
  if (sequence[1] === ']') return isLink(sequence) && sequence.includes(';', LINK_START.length) ? [sequence] : [];
  if (!sequence.includes(';')) return [sequence];
  return (`${sequence.slice(2, -1)};`.match(SINGLE_SGR) as string[]).map((part) => sgr(part.slice(0, -1)));
}

/** A stretch of text in one style. */
export interface Piece {
  readonly codes: Codes;
  readonly text: string;
}

/** Pieces as one string that leaves nothing open. */
export function joinPieces(pieces: readonly Piece[]): string {
  let [result, open] = ['', NO_CODES];
  for (const { codes, text } of pieces) {
    if (text === '') continue;
    result += codesBetween(open, codes) + text;
    open = codes;
  }
  return result + codesBetween(open, NO_CODES);
}
