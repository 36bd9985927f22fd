import { offsetOf, positionOf } from '../editing/offsets.js';
import type { TextPosition } from '../editing/position.js';

/** How long a paste may be before it shows as a chip. */
export interface PasteLimits {
  /** @default 5 */
  readonly lines?: number;
  /** Counted as the `length` of the string. @default 800 */
  readonly characters?: number;
}

interface Chip {
  readonly text: string;
  readonly label: string;
  /** The place at the end of its text. */
  readonly end: TextPosition;
}

/**
 * In the buffer a chip is the second half of a surrogate pair, alone. That is one character to every edit and to undo,
 * and no well-formed text has one, so nothing that is typed or pasted can pass for a chip.
 */
const TOKENS = /[\ud800-\udfff]/gu;
const FIRST_TOKEN = 0xdc00;
const MOST_CHIPS = 1024;
/** The pastes that are remembered from earlier texts, so that a message from the history has its chips again. */
const MOST_REMEMBERED = 20;

const count = (amount: number): string => String(amount).replace(/\B(?=(\d{3})+$)/g, ',');

/** The long pastes of a field. Its buffer holds the folded text, and all that leaves the field is unfolded. */
export class PasteChips {
  /** Without limits, no more pastes are folded. */
  limits: PasteLimits | undefined;
  /** By token, the latest last. */
  readonly #chips = new Map<string, Chip>();
  #last = { folded: '', text: '' };

  /** The text with nothing in it that could pass for a chip. */
  clean(text: string): string {
    return this.limits || this.#chips.size > 0 ? text.replace(TOKENS, '\ufffd') : text;
  }

  /** Makes a chip of a long paste. In any other text, the pastes that it knows become chips again. */
  readonly fold = (text: string, isPaste = false): string => {
    let folded = this.clean(text);
    if (isPaste) this.#add(folded);
    const fitting = [...this.#chips].filter(([, chip]) => chip.text.length <= text.length);
    for (const [token, chip] of fitting.sort(([, a], [, b]) => b.text.length - a.text.length))
      folded = folded.replaceAll(chip.text, token);
    return folded;
  };

  readonly unfold = (folded: string): string => {
    if (this.#chips.size === 0 || folded.search(TOKENS) < 0) return folded;
    if (folded !== this.#last.folded)
      this.#last = { folded, text: folded.replace(TOKENS, (token) => this.#chips.get(token)?.text ?? token) };
    return this.#last.text;
  };

  /** Folds a text that takes the place of the buffer's and of its undo history, which frees the old chips. */
  startOver(text: string): string {
    const folded = this.fold(text);
    for (const token of [...this.#chips.keys()].slice(0, -MOST_REMEMBERED))
      if (!this.#tokensIn(folded).some((each) => each.token === token)) this.#chips.delete(token);
    this.#last = { folded: '', text: '' };
    return folded;
  }

  /** Folded text as it shows. */
  readonly show = (folded: string): string =>
    this.#chips.size === 0 ? folded : folded.replace(TOKENS, (token) => this.#chips.get(token)?.label ?? token);

  /** The columns of a folded line at which there are chips. */
  columnsIn(line: string): number[] {
    return this.#tokensIn(line).map(({ index }) => index);
  }

  /** The place in the whole text for one in the folded text. */
  unfoldPosition(folded: { readonly text: string }, position: TextPosition): TextPosition {
    if (this.#chips.size === 0) return position;
    const offset = offsetOf(folded.text, position);
    const lineStart = offset - position.column;
    let { line, column } = position;
    for (const { index, chip } of this.#tokensIn(folded.text)) {
      if (index >= offset) break;
      line += chip.end.line;
      if (index >= lineStart) column = (chip.end.line > 0 ? offset - index : column) + chip.end.column - 1;
    }
    return { line, column };
  }

  /** The place in the folded text for one in the whole text. One inside a chip goes to the given side of it. */
  foldPosition(folded: string, position: TextPosition, side: 'before' | 'after'): TextPosition {
    let offset = offsetOf(this.unfold(folded), position);
    for (const { index, chip } of this.#tokensIn(folded)) {
      if (offset <= index) break;
      if (offset < index + chip.text.length) return positionOf(folded, side === 'before' ? index : index + 1);
      offset -= chip.text.length - 1;
    }
    return positionOf(folded, offset);
  }

  #tokensIn(folded: string): { token: string; index: number; chip: Chip }[] {
    if (this.#chips.size === 0) return [];
    return [...folded.matchAll(TOKENS)].flatMap(({ 0: token, index }) => {
      const chip = this.#chips.get(token);
      return chip ? [{ token, index, chip }] : [];
    });
  }

  #add(text: string): void {
    if (!this.limits || text === '') return;
    const { lines: mostLines = 5, characters = 800 } = this.limits;
    const lines = positionOf(text, text.length - 1).line + 1;
    if (!(lines > mostLines || text.length > characters)) return;
    const tokens = Array.from({ length: MOST_CHIPS }, (_, index) => String.fromCharCode(FIRST_TOKEN + index));
    const token =
      tokens.find((each) => this.#chips.get(each)?.text === text) ?? tokens.find((each) => !this.#chips.has(each));
    if (token === undefined) return;
    const size = lines > 1 ? `${count(lines)} lines` : `${count(text.length)} characters`;
    this.#chips.delete(token);
    this.#chips.set(token, { text, end: positionOf(text, text.length), label: `[Pasted ${size}]` });
  }
}
