import type { ChoiceItem, ConfirmOptions, FieldValidators, PromptOptions } from '@tessera/components/prompt-kit';

interface Validated<Value> extends PromptOptions {
  /** Checks the answer: a function that gives a complaint or nothing, also async, a Standard Schema, or a list of those. @default none */
  readonly validate?: FieldValidators<Value>;
}

interface Answerable<Value> extends Validated<Value> {
  /** The answer to start with. With no terminal it stands for a line that is empty or missing. @default none */
  readonly defaultValue?: Value;
}

interface Typed {
  /** Shown while the field is empty. @default none */
  readonly placeholder?: string;
}

interface Listed {
  /** The rows that the list may take before it scrolls. @default 10 */
  readonly maxRows?: number;
}

interface Searchable extends Listed {
  /** Whether typing narrows the list. @default whether there are more choices than `maxRows` */
  readonly search?: boolean;
}

interface Highlighting<Value> {
  /** The mark is on another choice, or on none. It is also called for the first. */
  readonly onHighlight?: (choice: ChoiceItem<Value> | undefined, index: number) => void;
}

/** The options of `prompt`. */
export interface TextPromptOptions extends Answerable<string>, Typed {
  /** Shows this character, or with `true` a dot, for each of the text's. @default false */
  readonly mask?: boolean | string;
  /** Sees what is about to be typed or pasted, and returns what to insert instead. @default all of it */
  readonly filter?: (text: string) => string;
  /** Typing stops at this `length` of the string. A longer line from a pipe is refused. @default none */
  readonly maxLength?: number;
}

/** The options of `prompt.password`. */
export interface PasswordPromptOptions extends Answerable<string>, Typed {
  /** The character that shows for each of the text's. @default '•' */
  readonly mask?: string;
}

/** The options of `prompt.number`. */
export interface NumberPromptOptions extends Answerable<number>, Typed {
  /** A lower number is refused. @default none */
  readonly min?: number;
  /** A higher number is refused. @default none */
  readonly max?: number;
  /** What Up and Down add and take away. @default 1 */
  readonly step?: number;
  /** Whether a fraction is refused. @default false */
  readonly integer?: boolean;
}

/** The options of `prompt.confirm`. */
export interface ConfirmPromptOptions extends Answerable<boolean>, ConfirmOptions {}

/** The options of `prompt.select`. */
export interface SelectPromptOptions<Value> extends Answerable<Value>, Searchable, Highlighting<Value> {}

/** The options of `prompt.multiselect`. */
export interface MultiselectPromptOptions<Value> extends Validated<Value[]>, Searchable {
  /** The values that start checked. With no terminal they stand for a line that is empty or missing. @default none */
  readonly defaultValue?: readonly Value[];
  /** The least that must be checked. @default 0 */
  readonly min?: number;
  /** The most that may be checked. @default all */
  readonly max?: number;
}

/** The options of `prompt.autocomplete`. */
export interface AutocompletePromptOptions<Value> extends Validated<Value>, Listed, Highlighting<Value> {
  /** The query to start with. @default '' */
  readonly defaultQuery?: string;
  /** Shown while the query is empty. @default 'Type to search' */
  readonly placeholder?: string;
  /** The milliseconds without a key after which it searches. @default 0 */
  readonly delay?: number;
}

/** The options of `prompt.date`. Days are strings such as `'2026-03-29'`. */
export interface DatePromptOptions extends Answerable<string> {
  /** The first day that can be chosen. @default none */
  readonly min?: string;
  /** The last day that can be chosen. @default none */
  readonly max?: string;
  /** Says which other days cannot be chosen. @default none */
  readonly isDayDisabled?: (day: string) => boolean;
  /** A language tag such as `'en-GB'`, for the names, the week and the order of typed numbers. @default the process's */
  readonly locale?: string;
}

/** The options of `prompt.path`. */
export interface PathPromptOptions extends Answerable<string>, Typed, Listed {
  /** Refuses a path that is there as the other kind. With `'folder'`, no files are suggested. @default either */
  readonly only?: 'file' | 'folder';
  /** Refuses a path at which there is nothing. @default false */
  readonly mustExist?: boolean;
  /** The folder that a relative path starts from. @default the process's */
  readonly cwd?: string;
}

/** The options of `prompt.editor`. */
export interface EditorPromptOptions extends Answerable<string> {
  /** The editor's command, which may have arguments. @default `$VISUAL`, `$EDITOR`, or else `vi` or `notepad` */
  readonly editor?: string;
}
