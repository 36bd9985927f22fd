import type { OptionItem } from '../../controls/option.js';
import type { TextPosition } from '../../editing/position.js';
import type { TextFieldControls } from '../text-field-controls.js';

/** One choice in the menu of a `Composer`. */
export interface CompletionItem extends OptionItem {
  /** Fainter text after the label. @default none */
  readonly description?: string;
}

type Choices = readonly (string | CompletionItem)[];

/** A menu that a `Composer` opens when a word begins with a trigger. */
export interface Completion {
  /** What opens the menu, such as `/` or `@`. */
  readonly trigger: string;
  /** Gives the choices for the text between the trigger and the caret. The signal aborts once they are no longer wanted. */
  readonly search: (query: string, context: { readonly signal: AbortSignal }) => Choices | PromiseLike<Choices>;
  /** Opens it only at the very start of the text, as suits commands. @default false */
  readonly onlyAtStart?: boolean;
  /** The milliseconds without a key after which it searches again. @default 0 */
  readonly delay?: number;
  /**
   * Gives the text that takes the place of the trigger and the query. If that is the trigger and a word with no space
   * after it, the menu stays open, as suits a folder. @default the trigger unless the value has it, the value and a space
   */
  readonly toText?: (item: CompletionItem) => string;
}

/** A trigger, and what follows it as far as the caret. */
export interface TriggeredWord {
  readonly trigger: string;
  readonly query: string;
  readonly start: TextPosition;
}

/** No more than this before the caret is looked at, so that a key costs the same in a line of any length. */
const LONGEST_WORD = 1000;
/** A word also starts inside an opening bracket or quote, and after the scripts that have no spaces. */
const BEFORE_WORD = /^[([{<"'`“‘]*$|[\u3001-\u30ff\u4e00-\u9fff\uff01-\uff1f]$/;

/** The word before the caret, if it begins with a trigger. Of triggers at the same place, the longest wins. */
export function findTriggeredWord(
  field: TextFieldControls,
  completions: readonly Completion[],
): TriggeredWord | undefined {
  if (completions.length === 0 || field.read() !== '') return undefined;
  const { caret } = field;
  const before = field.read({ start: { ...caret, column: caret.column - LONGEST_WORD }, end: caret });
  const word = before.split(/\s/).at(-1) as string;
  if (word.length >= LONGEST_WORD) return undefined;
  const longestFirst = completions.filter(({ trigger }) => trigger).sort((a, b) => b.trigger.length - a.trigger.length);
  for (let at = 0; at < word.length; at++) {
    const start = { line: caret.line, column: caret.column - word.length + at };
    const isAtStart = start.line === 0 && start.column === 0;
    const found = longestFirst.find((each) => word.startsWith(each.trigger, at) && (isAtStart || !each.onlyAtStart));
    if (found && BEFORE_WORD.test(word.slice(0, at)))
      return { trigger: found.trigger, query: word.slice(at + found.trigger.length), start };
  }
  return undefined;
}

/** Puts a choice in the place of a word, as one undo step. */
export function complete(
  field: TextFieldControls,
  word: TriggeredWord,
  completion: Completion,
  item: CompletionItem,
): void {
  const { trigger, toText } = completion;
  const value = typeof item.value === 'string' ? item.value : item.label;
  const text = toText ? toText(item) : `${value.startsWith(trigger) ? '' : trigger}${value} `;
  const { caret } = field;
  const next = { ...caret, column: caret.column + 1 };
  const hasSpace = text.endsWith(' ') && field.read({ start: caret, end: next }) === ' ';
  field.replace({ start: word.start, end: hasSpace ? next : caret }, text);
}
