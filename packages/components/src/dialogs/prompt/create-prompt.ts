import { isValidElement, type ReactNode } from 'react';
import type { AlertOptions } from '../choice-dialogs.js';
import type { DialogFields, FormDialogOptions } from '../form-dialog.js';
import { ask } from './ask.js';
import type { PromptOptions } from './options.js';
import { checkMessage, type Question } from './question.js';
import { type AutocompleteQuestionOptions, autocompleteQuestion, type ChoiceSearch } from './questions/autocomplete.js';
import { DEFAULT_MAX_ROWS } from './questions/choice-list.js';
import { type Choice, type ChoiceGroup, listChoices } from './questions/choices.js';
import { alertQuestion, type ConfirmQuestionOptions, confirmQuestion } from './questions/confirm.js';
import { formQuestion } from './questions/form.js';
import { type SelectQuestionOptions, selectQuestion } from './questions/select.js';
import { type TextQuestionOptions, textQuestion } from './questions/text.js';

type With<Options> = Options & PromptOptions;

/**
 * The prompts that both entry points have, each of which gives them its own types. Those of `components` are like the
 * dialogs: typing adds to a default, each edit is checked, letters move in a list, and any `stdin` gives keys.
 */
export function createPrompt(isLikeDialog: boolean): object {
  const put = <Value>(question: Question<Value>, options: PromptOptions): Promise<Value | undefined> =>
    ask(question, { ...options, takesKeysFromAnyStream: isLikeDialog });

  async function prompt(subject: ReactNode, options: With<TextQuestionOptions> = {}): Promise<unknown> {
    if (isValidElement(subject)) return put({ kind: 'element', view: () => subject }, options);
    const { defaultValue, placeholder, mask, validate, filter, maxLength, ...rest } = options;
    return put(
      textQuestion(subject, { defaultValue, placeholder, mask, validate, filter, maxLength, isLikeDialog }),
      rest,
    );
  }

  return Object.assign(prompt, {
    alert: (message: ReactNode, { okLabel, ...rest }: With<AlertOptions> = {}) =>
      put(alertQuestion(message, { okLabel }), rest),
    async confirm(message: ReactNode, options: With<ConfirmQuestionOptions> = {}) {
      const { okLabel, cancelLabel, danger, defaultValue, validate, ...rest } = options;
      return put(confirmQuestion(message, { okLabel, cancelLabel, danger, defaultValue, validate }), rest);
    },
    async select<Value>(
      message: ReactNode,
      given: readonly (Choice<Value> | ChoiceGroup<Value>)[],
      options: With<SelectQuestionOptions<Value>> = {},
    ) {
      checkMessage(message);
      const choices = listChoices<Value>(given);
      const { defaultValue, maxRows = DEFAULT_MAX_ROWS, onHighlight, validate, ...others } = options;
      const { search = !isLikeDialog && choices.length > maxRows, ...rest } = others;
      return put(selectQuestion(message, choices, { defaultValue, maxRows, onHighlight, validate, search }), rest);
    },
    autocomplete<Value>(
      message: ReactNode,
      search: ChoiceSearch<Value>,
      options: With<AutocompleteQuestionOptions<Value>> = {},
    ) {
      const { defaultQuery, placeholder, delay, maxRows, onHighlight, validate, ...rest } = options;
      const own = { defaultQuery, placeholder, delay, maxRows, onHighlight, validate, isLikeDialog };
      return put(autocompleteQuestion(message, search, own), rest);
    },
    form<Values>(message: ReactNode, fields: DialogFields<Values>, options: With<FormDialogOptions<Values>> = {}) {
      const { okLabel, validate, ...rest } = options;
      return put(formQuestion(message, fields, { okLabel, validate }), rest);
    },
  });
}
