import {
  type AlertOptions,
  ask,
  type Choice,
  type ChoiceGroup,
  type ChoiceSearch,
  checkMessage,
  createPrompt,
  type DialogFields,
  type FormDialogOptions,
  type ListedChoice,
  listChoices,
  type PromptOptions,
  textQuestion,
} from '@tessera/components/prompt-kit';
import type { ReactElement } from 'react';
import type {
  AutocompletePromptOptions,
  ConfirmPromptOptions,
  DatePromptOptions,
  EditorPromptOptions,
  MultiselectPromptOptions,
  NumberPromptOptions,
  PasswordPromptOptions,
  PathPromptOptions,
  SelectPromptOptions,
  TextPromptOptions,
} from './prompt-options.js';
import { dateQuestion } from './questions/date.js';
import { editorQuestion } from './questions/editor.js';
import { multiselectQuestion } from './questions/multiselect.js';
import { numberQuestion } from './questions/number.js';
import { pathQuestion } from './questions/path.js';

type AnyChoices = readonly (Choice<unknown> | ChoiceGroup<unknown>)[];

/** The value of a choice, or those of a group. It is read off the list, as one type for strings and objects is not inferred. */
type ValueOf<Entry> = Entry extends { readonly value: infer Value }
  ? Value
  : Entry extends { readonly choices: readonly (infer Inner)[] }
    ? ValueOf<Inner>
    : Entry;

/** The type of `prompt`. Each call gives `undefined` if it is cancelled, or if there is no terminal and no answer. */
export interface Prompts {
  /** Asks for a line of text. */
  (message: string, options?: TextPromptOptions): Promise<string | undefined>;
  /** Shows any element. It answers through `useDialogResult`, and its last frame stays in the terminal. */
  <Value = unknown>(element: ReactElement, options?: PromptOptions): Promise<Value | undefined>;
  /** Asks for a text that does not show. */
  readonly password: (message: string, options?: PasswordPromptOptions) => Promise<string | undefined>;
  /** Asks for a number. */
  readonly number: (message: string, options?: NumberPromptOptions) => Promise<number | undefined>;
  /** Asks for a yes or a no. */
  readonly confirm: (message: string, options?: ConfirmPromptOptions) => Promise<boolean | undefined>;
  /** Asks for one of some choices. */
  readonly select: <const Choices extends AnyChoices>(
    message: string,
    choices: Choices,
    options?: SelectPromptOptions<NoInfer<ValueOf<Choices[number]>>>,
  ) => Promise<ValueOf<Choices[number]> | undefined>;
  /** Asks for several of some choices, and gives them in the order of the list. */
  readonly multiselect: <const Choices extends AnyChoices>(
    message: string,
    choices: Choices,
    options?: MultiselectPromptOptions<NoInfer<ValueOf<Choices[number]>>>,
  ) => Promise<ValueOf<Choices[number]>[] | undefined>;
  /** Asks for one of the choices that a search gives for what is typed. */
  readonly autocomplete: <Value = string>(
    message: string,
    search: ChoiceSearch<Value>,
    options?: AutocompletePromptOptions<NoInfer<Value>>,
  ) => Promise<Value | undefined>;
  /** Asks for a day, to type or to pick from a calendar, and gives it as a string such as `'2026-03-29'`. */
  readonly date: (message: string, options?: DatePromptOptions) => Promise<string | undefined>;
  /** Asks for a path, which Tab completes from the disk. */
  readonly path: (message: string, options?: PathPromptOptions) => Promise<string | undefined>;
  /** Asks for a longer text, which the user writes in their editor. */
  readonly editor: (message: string, options?: EditorPromptOptions) => Promise<string | undefined>;
  /** Shows a message, and resolves with `true` once it is acknowledged. */
  readonly alert: (message: string, options?: AlertOptions & PromptOptions) => Promise<true | undefined>;
  /** Asks for several values at once, and resolves with them when all are valid. */
  readonly form: <Values extends object>(
    message: string,
    fields: DialogFields<Values>,
    options?: FormDialogOptions<NoInfer<Values>> & PromptOptions,
  ) => Promise<Values | undefined>;
}

/** It is the same for every password, whose length the terminal's history must not tell. */
const HIDDEN = '••••••••';

const MORE: Pick<Prompts, 'password' | 'number' | 'multiselect' | 'date' | 'path' | 'editor'> = {
  async password(message, { defaultValue, placeholder, mask, validate, ...rest } = {}) {
    return ask(
      textQuestion(message, { defaultValue, placeholder, validate, mask: mask || true, secretText: HIDDEN }),
      rest,
    );
  },
  number: async (message, options = {}) => ask(numberQuestion(message, options), options),
  async multiselect<Value>(message: string, choices: AnyChoices, options: MultiselectPromptOptions<Value> = {}) {
    checkMessage(message);
    return ask(multiselectQuestion(message, listChoices(choices) as ListedChoice<Value>[], options), options);
  },
  date: async (message, options = {}) => ask(dateQuestion(message, options), options),
  path: async (message, options = {}) => ask(pathQuestion(message, options), options),
  editor: async (message, options = {}) => ask(editorQuestion(message, options), options),
};

/** Asks a question in the terminal, or with no terminal takes the answer from stdin. Escape and Ctrl+C give `undefined`. */
export const prompt = /* @__PURE__ */ Object.assign(/* @__PURE__ */ createPrompt(false), MORE) as Prompts;
