import { useEffect, useMemo, useReducer } from 'react';
import { type CodeSpan, cachedLine, type HighlightedLine, highlightLines, INITIAL_STATE } from './highlight-lines.js';

/** The lines of one request. Colours arrive in steps of this many. */
const BATCH = 250;
const PLAIN: readonly CodeSpan[] = [];

/** The highlighting of one text as it changes. */
class Highlighting {
  /** Right up to `#valid`. Those past it are what the lines had before, which is better to show than no colour. */
  #known: HighlightedLine[] = [];
  #valid = 0;
  #isBusy = false;
  #isUnknown = false;

  constructor(readonly language: string) {}

  get #state(): number {
    return this.#known[this.#valid - 1]?.state ?? INITIAL_STATE;
  }

  /** Takes what is known without asking. */
  adopt(lines: readonly string[], count: number): void {
    let same = 0;
    while (same < this.#valid && this.#known[same].text === lines[same]) same++;
    for (this.#valid = same; this.#valid < count; this.#valid++) {
      const line = cachedLine(this.language, lines[this.#valid], this.#state);
      if (!line) break;
      this.#known[this.#valid] = line;
    }
  }

  /** Asks for the next lines, unless none are wanted or a request is under way. */
  request(lines: readonly string[], count: number, onAnswer: () => void): void {
    const [from, state] = [this.#valid, this.#state];
    if (this.#isBusy || this.#isUnknown || from >= count) return;
    this.#isBusy = true;
    void highlightLines(this.language, lines.slice(from, Math.min(from + BATCH, count)), state).then((answer) => {
      this.#isBusy = false;
      this.#isUnknown = answer === undefined;
      if (answer && this.#valid === from && this.#state === state) {
        this.#known.splice(from, answer.length, ...answer);
        this.#valid += answer.length;
      }
      if (answer) onAnswer();
    });
  }

  spansOf(index: number, text: string | undefined): readonly CodeSpan[] {
    const line = this.#known[index];
    return line && text?.startsWith(line.text) ? line.spans : PLAIN;
  }
}

/**
 * Highlights the first `count` lines, and renders again as colours arrive. After a change it resumes from the first
 * line that differs. The result gives the spans of a line, and is a new function whenever they may have changed.
 */
export function useHighlight(
  lines: readonly string[],
  language: string | undefined,
  count = lines.length,
): (index: number) => readonly CodeSpan[] {
  const [answers, onAnswer] = useReducer((sum: number) => sum + 1, 0);
  const highlighting = useMemo(() => (language ? new Highlighting(language) : undefined), [language]);
  const wanted = Math.min(count, lines.length);
  const spansOf = useMemo(() => {
    highlighting?.adopt(lines, wanted);
    return (index: number) => highlighting?.spansOf(index, lines[index]) ?? PLAIN;
  }, [highlighting, lines, wanted, answers]);
  useEffect(() => highlighting?.request(lines, wanted, onAnswer), [spansOf]);
  return spansOf;
}
