import type { ReactNode } from 'react';
import { type Option, type OptionItem, toOptionItem } from '../controls/option.js';
import { AlertDialog, type AlertOptions, ConfirmDialog, type ConfirmOptions } from './choice-dialogs.js';
import { type DialogFields, FormDialog, type FormDialogOptions } from './form-dialog.js';
import {
  AutocompleteDialog,
  type AutocompleteOptions,
  SelectDialog,
  type SelectDialogOptions,
} from './list-dialogs.js';
import { TextDialog, type TextDialogOptions } from './text-dialog.js';
import type { OptionSearch } from './use-suggestions.js';

/** What all dialogs take. */
export interface Cancellable {
  /** Cancels the dialog when it aborts. @default none */
  readonly signal?: AbortSignal;
}

/** The ready-made dialogs. Each resolves with `undefined` if it is cancelled. `Frame` is the options of what shows them. */
export interface Dialogs<Frame> {
  /** Shows a message, and resolves with `true` once it is acknowledged. */
  readonly alert: (message: ReactNode, options?: AlertOptions & Frame) => Promise<true | undefined>;
  /** Asks for a yes or a no. */
  readonly confirm: (message: ReactNode, options?: ConfirmOptions & Frame) => Promise<boolean | undefined>;
  /** Asks for a line of text. */
  readonly prompt: (message: ReactNode, options?: TextDialogOptions & Frame) => Promise<string | undefined>;
  /** Asks for one of some options. */
  readonly select: <const Value = string>(
    message: ReactNode,
    choices: readonly Option<Value>[],
    options?: SelectDialogOptions<NoInfer<Value>> & Frame,
  ) => Promise<Value | undefined>;
  /** Asks for one of the options that a search gives for what is typed. */
  readonly autocomplete: <Value = string>(
    message: ReactNode,
    search: OptionSearch<Value>,
    options?: AutocompleteOptions<NoInfer<Value>> & Frame,
  ) => Promise<Value | undefined>;
  /** Asks for several values, and resolves with them once all are valid. */
  readonly form: <Values extends object>(
    message: ReactNode,
    fields: DialogFields<Values>,
    options?: FormDialogOptions<NoInfer<Values>> & Frame,
  ) => Promise<Values | undefined>;
}

/** A dialog, apart from where it shows. */
export interface Question {
  /** What the ready-made dialogs have, and an element of the user's has not. */
  readonly heading?: { readonly message: ReactNode };
  readonly body: ReactNode;
  readonly changesHeight?: boolean;
  /** Whether the body may be too tall itself, so that the message scrolls with it. */
  readonly scrollsAsOne?: boolean;
}

export type Ask<Frame> = <Value>(question: Question, frame: Partial<Frame>) => Promise<Value | undefined>;

/** Builds the ready-made dialogs on a way to show one. Each takes its own options, and leaves the rest to that. */
export function createDialogs<Frame>(ask: Ask<Frame>): Dialogs<Frame> {
  const put = <Value,>(
    message: ReactNode,
    body: ReactNode,
    frame: object,
    layout: Pick<Question, 'changesHeight' | 'scrollsAsOne'> = {},
  ): Promise<Value | undefined> => ask({ heading: { message }, body, ...layout }, frame);

  return {
    alert(message, options) {
      const { okLabel, ...frame }: AlertOptions = options ?? {};
      return put(message, <AlertDialog okLabel={okLabel} />, frame);
    },
    confirm(message, options) {
      const { okLabel = 'Yes', cancelLabel = 'No', danger, ...frame }: ConfirmOptions = options ?? {};
      const body = <ConfirmDialog {...{ okLabel, cancelLabel, danger }} />;
      return put<boolean>(message, body, frame);
    },
    prompt(message, options) {
      const { defaultValue, placeholder, mask, validate, filter, maxLength, ...frame }: TextDialogOptions =
        options ?? {};
      const body = <TextDialog {...{ defaultValue, placeholder, mask, validate, filter, maxLength }} />;
      return put<string>(message, body, frame);
    },
    async select<Value>(message: ReactNode, choices: readonly Option<Value>[], options?: SelectDialogOptions<Value>) {
      const { defaultValue, maxRows, onHighlight, ...frame } = options ?? {};
      const body = (
        <SelectDialog items={choices.map(toOptionItem<Value>)} {...{ defaultValue, maxRows, onHighlight }} />
      );
      return (await put<OptionItem<Value>>(message, body, frame))?.value;
    },
    async autocomplete<Value>(message: ReactNode, search: OptionSearch<Value>, options?: AutocompleteOptions<Value>) {
      const { defaultQuery, placeholder, delay, maxRows, onHighlight, ...frame } = options ?? {};
      const body = <AutocompleteDialog {...{ search, defaultQuery, placeholder, delay, maxRows, onHighlight }} />;
      return (await put<OptionItem<Value>>(message, body, frame, { changesHeight: true }))?.value;
    },
    form<Values>(message: ReactNode, fields: DialogFields<Values>, options?: FormDialogOptions<Values>) {
      const { okLabel, validate, ...frame } = options ?? {};
      return put<Values>(message, <FormDialog<Values> {...{ fields, okLabel, validate }} />, frame, {
        scrollsAsOne: true,
      });
    },
  };
}
