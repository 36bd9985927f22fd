import { Box, type DOMElement } from '@tessera/react';
import { type ReactNode, useRef } from 'react';
import type { FieldValidators } from '../../../forms/validation.js';
import type { SelectDialogOptions } from '../../list-dialogs.js';
import { oneLine, type Question } from '../question.js';
import { useAnswer } from '../use-answer.js';
import { ChoiceList } from './choice-list.js';
import { type ChoiceRow, useChoiceRows } from './choice-rows.js';
import { answerOf, choiceOf, choiceWith, type ListedChoice, readChoice } from './choices.js';
import { LineField } from './line-field.js';

export interface SelectQuestionOptions<Value> extends SelectDialogOptions<Value> {
  readonly search?: boolean;
  readonly validate?: FieldValidators<Value>;
}

interface SelectViewProps<Value> extends SelectQuestionOptions<Value> {
  readonly choices: readonly ListedChoice<Value>[];
  readonly start: ListedChoice<Value> | undefined;
}

function SelectView<Value>({ choices, start, search, maxRows, onHighlight }: SelectViewProps<Value>): ReactNode {
  const { submit, complain } = useAnswer<Value>();
  const ref = useRef<DOMElement>(null);
  const model = useChoiceRows(choices, start);
  const choose = (row: ChoiceRow<Value>): void => submit(() => answerOf(row.choices[0]));
  return (
    <Box ref={ref} flexDirection="column">
      {search && (
        <LineField
          prefix="/"
          placeholder="Type to search"
          onChange={model.search}
          // Enter with nothing to choose still ends a line, and the lines after it are not part of the search.
          onSubmit={model.index < 0 ? () => submit(() => undefined) : undefined}
        />
      )}
      <ChoiceList
        key={model.query}
        rows={model.rows}
        maxRows={maxRows}
        keysWithin={search ? ref : undefined}
        selectedIndex={model.index}
        onSelect={(_, index) => {
          complain();
          model.setIndex(index);
        }}
        onHighlight={
          onHighlight && ((row, index) => onHighlight(row?.choices[0], row ? choices.indexOf(row.choices[0]) : index))
        }
        onActivate={choose}
        onItemClick={choose}
        empty={choices.length > 0 ? 'No matches' : 'No options'}
      />
    </Box>
  );
}

export function selectQuestion<Value>(
  message: ReactNode,
  choices: readonly ListedChoice<Value>[],
  options: SelectQuestionOptions<Value>,
): Question<Value> {
  const { defaultValue, validate } = options;
  const preset = choiceWith(choices, defaultValue);
  return {
    kind: 'select',
    message,
    validate,
    defaultValue,
    view: (earlier) => (
      <SelectView {...options} choices={choices} start={(earlier && choiceOf(choices, earlier)) ?? preset} />
    ),
    fromPipe: oneLine(
      (line) => answerOf(readChoice(choices, line)),
      defaultValue !== undefined &&
        (() => {
          if (!preset || preset.disabled) throw new Error('The default is not among the choices.');
          return answerOf(preset);
        }),
    ),
  };
}
