import { Box, Text, useKeymap } from '@tessera/react';
import { type ReactNode, useState } from 'react';
import type { FieldValidators } from '../../../forms/validation.js';
import type { AlertOptions, ConfirmOptions } from '../../choice-dialogs.js';
import { type Answer, oneLine, type Question } from '../question.js';
import { useAnswer } from '../use-answer.js';

export interface ConfirmQuestionOptions extends ConfirmOptions {
  readonly defaultValue?: boolean;
  readonly validate?: FieldValidators<boolean>;
}

interface ChoiceProps {
  readonly label: string;
  readonly isChosen: boolean;
  readonly danger?: boolean;
  readonly onClick: () => void;
}

function Choice({ label, isChosen, danger, onClick }: ChoiceProps): ReactNode {
  const color = danger ? 'error' : 'accent.primary';
  return (
    <Text
      aria-role="radio"
      aria-state={{ checked: isChosen }}
      color={isChosen ? color : 'text.muted'}
      bold={isChosen}
      onClick={onClick}
    >
      <Text aria-hidden>{isChosen ? '(●) ' : '( ) '}</Text>
      {label}
    </Text>
  );
}

interface ConfirmViewProps {
  readonly answerOf: (agrees: boolean) => Answer<boolean>;
  readonly start: boolean;
  readonly danger: boolean;
}

function ConfirmView({ answerOf, start, danger }: ConfirmViewProps): ReactNode {
  const { submit, complain } = useAnswer<boolean>();
  const [agrees, setAgrees] = useState(start);
  const give = (value: boolean): void => {
    setAgrees(value);
    submit(() => answerOf(value));
  };
  const change = (): void => {
    complain();
    setAgrees(!agrees);
  };
  useKeymap({
    'confirm.yes': { keys: ['y', 'Y'], label: 'answer', run: () => give(true) },
    'confirm.no': { keys: ['n', 'N'], label: 'answer', run: () => give(false) },
    'confirm.switch': { keys: ['left', 'right', 'up', 'down', 'tab'], label: 'switch', run: change },
    'button.press': { keys: ['enter', 'space'], label: 'submit', run: () => give(agrees) },
  });
  return (
    <Box columnGap={3} flexWrap="wrap">
      <Choice label={answerOf(true).text} isChosen={agrees} danger={danger} onClick={() => give(true)} />
      <Choice label={answerOf(false).text} isChosen={!agrees} onClick={() => give(false)} />
    </Box>
  );
}

/** Reads a yes or a no, also by the labels that they have. */
export function readYesOrNo(line: string, okLabel = 'yes', cancelLabel = 'no'): boolean {
  const word = line.trim().toLowerCase();
  if (word === okLabel.toLowerCase() || word === cancelLabel.toLowerCase()) return word === okLabel.toLowerCase();
  if (/^(y|yes|true|n|no|false)$/.test(word)) return /^[yt]/.test(word);
  throw new Error(`${JSON.stringify(line)} is neither yes nor no.`);
}

export function confirmQuestion(message: ReactNode, options: ConfirmQuestionOptions): Question<boolean> {
  const { okLabel = 'Yes', cancelLabel = 'No', danger = false, defaultValue, validate } = options;
  // The text 'false', as from the environment, would count as yes.
  if (typeof defaultValue === 'string')
    throw new TypeError(`The defaultValue of a confirm must be true or false, not the text "${defaultValue}".`);
  const answerOf = (value: boolean): Answer<boolean> => ({ value, text: value ? okLabel : cancelLabel });
  // Nothing destructive is agreed to unless someone says so.
  const hasFallback = defaultValue !== undefined && !(danger && defaultValue);
  return {
    kind: 'confirm',
    message,
    validate,
    defaultValue,
    view: (earlier) => <ConfirmView {...{ answerOf, danger }} start={earlier?.value ?? defaultValue ?? !danger} />,
    fromPipe: oneLine(
      (line) => answerOf(readYesOrNo(line, okLabel, cancelLabel)),
      hasFallback && (() => answerOf(defaultValue)),
    ),
  };
}

const ACKNOWLEDGED: Answer<true> = { value: true, text: '' };

function AlertView({ okLabel = 'OK' }: AlertOptions): ReactNode {
  const { submit } = useAnswer<true>();
  const goOn = (): void => submit(() => ACKNOWLEDGED);
  useKeymap({ 'button.press': { keys: ['enter', 'space'], label: 'go on', run: goOn } });
  return <Choice label={okLabel} isChosen onClick={goOn} />;
}

/** With no terminal there is nobody to wait for, and it takes no line. */
export const alertQuestion = (message: ReactNode, options: AlertOptions): Question<true> => ({
  kind: 'alert',
  message,
  view: () => <AlertView {...options} />,
  fromPipe: async () => ACKNOWLEDGED,
});
