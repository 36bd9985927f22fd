import type { TextChange } from '@tessera/components';
import { type CodeSpan, cachedLine, type HighlightedLine, highlightLines, INITIAL_STATE } from './highlight-lines.js';

/** A line's colours hold while it has this text and the line before it leaves the state `from`. */
interface Entry extends HighlightedLine {
  readonly from: number;
}

const BATCH = 250;
/** Further than this from the lines that are known, highlighting starts afresh a little above the view. */
const MAX_CATCH_UP_LINES = 3000;
const CONTEXT_LINES = 200;
/** No line leaves this state, so an entry with it is shown but never trusted. */
const STALE = -1;
export const PLAIN: readonly CodeSpan[] = [];

/** The colours of an edited line, moved with its text, to show until the true ones come. */
function shiftSpans(spans: readonly CodeSpan[], { start, oldEnd, newEnd }: TextChange): readonly CodeSpan[] {
  const isOneLine = start.line === oldEnd.line && start.line === newEnd.line;
  const move = (column: number): number =>
    isOneLine && column >= oldEnd.column ? column + newEnd.column - oldEnd.column : Math.min(column, start.column);
  return spans.map((span) => ({ ...span, start: span.start && move(span.start), end: move(span.end) }));
}

/** The colours of lines as they change. After an edit, only those whose text or starting state differs are redone. */
export class Highlighting {
  #entries: (Entry | undefined)[];
  /** The lines before this one are right, from the first line on. */
  #valid = 0;
  #isBusy = false;
  #hasFailed = false;

  constructor(
    public lines: readonly string[],
    readonly language: string,
  ) {
    this.#entries = new Array(lines.length).fill(undefined);
  }

  /** The first line that is still to get its colours, if it is among the first `count`. */
  firstPending(count: number): number | undefined {
    return !this.#hasFailed && this.#valid < Math.min(count, this.lines.length) ? this.#valid : undefined;
  }

  spansOf(line: number): readonly CodeSpan[] {
    return this.#entries[line]?.spans ?? PLAIN;
  }

  /** Takes other lines. One that has only grown keeps its colours until the true ones come. */
  replace(lines: readonly string[]): void {
    if (lines === this.lines) return;
    let same = 0;
    while (same < this.#valid && this.#entries[same]?.text === lines[same]) same++;
    this.lines = lines;
    this.#valid = same;
    for (let line = same; line < this.#entries.length; line++) {
      if (!lines[line]?.startsWith(this.#entries[line]?.text ?? '')) this.#entries[line] = undefined;
    }
  }

  /** Hears that the lines have changed in place. */
  follow(change: TextChange): void {
    const { line } = change.start;
    const old = this.#entries[line];
    this.#entries[line] = old && { ...old, spans: shiftSpans(old.spans, change), from: STALE };
    const [removed, added] = [change.oldEnd.line - line, change.newEnd.line - line];
    if (added > BATCH)
      this.#entries = this.#entries
        .slice(0, line + 1)
        .concat(new Array(added), this.#entries.slice(line + 1 + removed));
    else if (removed + added > 0) this.#entries.splice(line + 1, removed, ...new Array<undefined>(added));
    this.#valid = Math.min(this.#valid, line);
  }

  /** Brings the lines from `top` to before `end` up to date. With `onAnswer`, what is not known is asked for. */
  update(top: number, end: number, onAnswer?: () => void): void {
    const { lines, language } = this;
    const isExact = top - this.#valid <= MAX_CATCH_UP_LINES;
    // The start stays the same while the view moves a little, or each scroll would make a new guess.
    let line = isExact ? this.#valid : (Math.floor(top / CONTEXT_LINES) - 1) * CONTEXT_LINES;
    let state = this.#entries[line - 1]?.state ?? INITIAL_STATE;
    for (; line < Math.min(end, lines.length); line++) {
      let entry = this.#entries[line];
      if (entry?.from !== state || entry.text !== lines[line]) {
        const cached = cachedLine(language, lines[line], state);
        if (!cached) break;
        entry = this.#entries[line] = { ...cached, from: state };
      }
      state = entry.state;
    }
    if (isExact) this.#valid = line;
    if (onAnswer && line < Math.min(end, lines.length) && !this.#isBusy)
      void this.#ask(line, end, state).then(onAnswer);
  }

  async #ask(first: number, end: number, state: number): Promise<void> {
    this.#isBusy = true;
    // Most edits change only their own line, so that is tried alone first.
    const count = this.#entries[first]?.from === STALE && this.#entries[first + 1] ? 1 : Math.min(BATCH, end - first);
    const answer = await highlightLines(this.language, this.lines.slice(first, first + count), state);
    // An unknown language stays busy, and is not asked about again.
    this.#hasFailed = !answer;
    if (!answer) return;
    this.#isBusy = false;
    for (const [index, line] of answer.entries()) {
      // A line that is streamed in has grown by now, and is better shown in the colours of its start than in none.
      // One that is edited has had its colours moved along, which is better still.
      const now = this.lines[first + index];
      if (now !== line.text && (this.#entries[first + index]?.from === STALE || !now?.startsWith(line.text))) break;
      this.#entries[first + index] = { ...line, from: answer[index - 1]?.state ?? state };
      this.#valid = Math.min(this.#valid, first);
    }
  }
}
