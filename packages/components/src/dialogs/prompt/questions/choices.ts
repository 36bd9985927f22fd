import type { OptionItem } from '../../../controls/option.js';
import type { Answer } from '../question.js';

/** One choice of a prompt. */
export interface ChoiceItem<Value = string> {
  /** What the prompt gives for it. Values are compared with `Object.is`. */
  readonly value: Value;
  /** What the user sees. @default the value */
  readonly label?: string;
  /** Fainter text after the label. @default none */
  readonly hint?: string;
  /** It shows, but cannot be chosen. @default false */
  readonly disabled?: boolean;
}

/** One choice. A string or a number is both its value and its label. */
export type Choice<Value = string> = (Value & (string | number)) | ChoiceItem<Value>;

/** Choices under a heading. */
export interface ChoiceGroup<Value = string> {
  readonly label: string;
  readonly choices: readonly Choice<Value>[];
}

/** A choice in its long form, with the group that it is in. */
export interface ListedChoice<Value> extends OptionItem<Value> {
  readonly hint?: string;
  readonly group?: { readonly label: string };
}

export function listChoices<Value>(choices: readonly (Choice<Value> | ChoiceGroup<Value>)[]): ListedChoice<Value>[] {
  if (!Array.isArray(choices)) throw new TypeError(`The choices must be an array, not ${typeof choices}.`);
  return choices.flatMap((choice: Choice<Value> | ChoiceGroup<Value>): ListedChoice<Value>[] => {
    if (typeof choice !== 'object') return [{ value: choice, label: String(choice) }];
    if (!('value' in choice) && 'choices' in choice)
      return listChoices<Value>(choice.choices).map((each) => ({ ...each, group: choice }));
    return [{ ...choice, label: choice.label ?? String(choice.value), group: undefined }];
  });
}

export const answerOf = <Value>({ value, label }: ListedChoice<Value>): Answer<Value> => ({ value, text: label });

/** How many choices an error lists. */
const MAX_NAMED = 12;

const nameOf = ({ value, label }: ListedChoice<unknown>): string =>
  typeof value === 'object' || typeof value === 'function' ? label : String(value);

/** The choices that a text names: by value, or else by label, and only failing that in another case. */
export function choicesNamed<Value>(choices: readonly ListedChoice<Value>[], text: string): ListedChoice<Value>[] {
  const lower = text.toLowerCase();
  const tests: ((choice: ListedChoice<Value>) => boolean)[] = [
    (choice) => nameOf(choice) === text,
    ({ label }) => label === text,
    (choice) => nameOf(choice).toLowerCase() === lower || choice.label.toLowerCase() === lower,
  ];
  return tests.map((test) => choices.filter(test)).find((found) => found.length > 0) ?? [];
}

/** The one choice that a text from a pipe names. It never guesses. */
export function readChoice<Value>(choices: readonly ListedChoice<Value>[], text: string): ListedChoice<Value> {
  const found = choicesNamed(choices, text.trim());
  const enabled = found.filter(({ disabled }) => !disabled);
  if (enabled.length === 1) return enabled[0];
  const quoted = JSON.stringify(text.trim());
  if (found.length > 0)
    throw new Error(`${quoted} ${enabled.length > 0 ? 'names several choices' : 'cannot be chosen'}.`);
  const names = choices.filter(({ disabled }) => !disabled).map(nameOf);
  const more = names.length > MAX_NAMED ? ` and ${names.length - MAX_NAMED} more` : '';
  throw new Error(
    `${quoted} is not a choice${names.length > 0 ? `. Choose from ${names.slice(0, MAX_NAMED).join(', ')}${more}` : ''}.`,
  );
}

/** The choices that a line names, with commas between them, in the order of the list. A name may have commas itself. */
export function readChoices<Value>(choices: readonly ListedChoice<Value>[], line: string): ListedChoice<Value>[] {
  const pieces = line.trim() === '' ? [] : line.split(',');
  const mostPieces = choices.reduce(
    (most, each) => Math.max(most, `${nameOf(each)}${each.label}`.split(',').length),
    1,
  );
  const named = new Set<ListedChoice<Value>>();
  while (pieces.length > 0) {
    let count = Math.min(mostPieces, pieces.length);
    while (count > 1 && choicesNamed(choices, pieces.slice(0, count).join().trim()).length === 0) count--;
    named.add(readChoice(choices, pieces.splice(0, count).join()));
  }
  return choices.filter((choice) => named.has(choice));
}

export const choiceWith = <Value>(
  choices: readonly ListedChoice<Value>[],
  value: unknown,
): ListedChoice<Value> | undefined => choices.find((choice) => Object.is(choice.value, value));

/** The choice of an earlier answer. A step that runs again makes new objects, which are then known by their label. */
export const choiceOf = <Value>(
  choices: readonly ListedChoice<Value>[],
  { value, text }: Answer<Value>,
): ListedChoice<Value> | undefined =>
  choiceWith(choices, value) ?? (typeof value === 'object' ? choices.find(({ label }) => label === text) : undefined);
