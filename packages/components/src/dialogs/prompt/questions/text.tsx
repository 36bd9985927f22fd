import { useExitSignal } from '@tessera/react';
import type { ReactNode } from 'react';
import { type FieldValidators, isPromiseLike } from '../../../forms/validation.js';
import type { TextDialogOptions } from '../../text-dialog.js';
import { type Answer, complaintAbout, oneLine, type Question } from '../question.js';
import { useAnswer } from '../use-answer.js';
import { LineField } from './line-field.js';

export interface TextQuestionOptions extends Omit<TextDialogOptions, 'validate'> {
  readonly validate?: FieldValidators<string>;
  /** Whether it acts as the field of a dialog: typing adds to the default, and each edit is checked. */
  readonly isLikeDialog?: boolean;
  /** What the closing line says in place of a masked text. */
  readonly secretText?: string;
}

function TextView(props: TextQuestionOptions & { answerOf: (text: string) => Answer<string> }): ReactNode {
  const { validate, isLikeDialog, secretText: _secret, answerOf, ...field } = props;
  const { submit, complain } = useAnswer<string>();
  const signal = useExitSignal();
  const checkEdit = (text: string): void => {
    const complaint = complaintAbout(text, validate, signal);
    if (!isPromiseLike(complaint)) complain(complaint);
  };
  return (
    <LineField
      {...field}
      startsSelected={!isLikeDialog}
      onChange={isLikeDialog ? checkEdit : undefined}
      onSubmit={(text) => submit(() => answerOf(text))}
    />
  );
}

export function textQuestion(message: ReactNode, options: TextQuestionOptions): Question<string> {
  const { defaultValue, mask, filter, maxLength = Number.POSITIVE_INFINITY, validate, secretText = '' } = options;
  const answerOf = (value: string): Answer<string> => ({ value, text: mask && value !== '' ? secretText : value });
  const read = (line: string): Answer<string> => {
    const text = filter ? filter(line) : line;
    if (text.length > maxLength) throw new Error(`The answer is longer than ${maxLength} characters.`);
    return answerOf(text);
  };
  return {
    kind: mask ? 'secret' : 'text',
    message,
    validate,
    defaultValue,
    view: (earlier) => <TextView {...options} defaultValue={earlier?.value ?? defaultValue} answerOf={answerOf} />,
    fromPipe: oneLine(read, defaultValue !== undefined && (() => answerOf(defaultValue))),
  };
}
