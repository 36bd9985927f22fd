import { Box, type DOMElement, Text } from '@tessera/react';
import { type ReactNode, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { STATUS_MARKS } from '../../../feedback/status.js';
import { type FieldValidators, isPromiseLike, type MaybePromise } from '../../../forms/validation.js';
import type { AutocompleteOptions } from '../../list-dialogs.js';
import { type OptionSearch, useSuggestions } from '../../use-suggestions.js';
import { type Answer, oneLine, type Question } from '../question.js';
import { useAnswer } from '../use-answer.js';
import { ChoiceList } from './choice-list.js';
import { type ChoiceRow, rowOf } from './choice-rows.js';
import { answerOf, type Choice, choicesNamed, type ListedChoice, listChoices, readChoice } from './choices.js';
import { LineField } from './line-field.js';

/** Gives the choices for a query. The signal aborts once they are no longer wanted. */
export type ChoiceSearch<Value = string> = (
  query: string,
  context: { readonly signal: AbortSignal },
) => MaybePromise<readonly Choice<Value>[]>;

export interface AutocompleteQuestionOptions<Value> extends AutocompleteOptions<Value> {
  readonly validate?: FieldValidators<Value>;
  /** Whether typing adds to the first query, as in a dialog. */
  readonly isLikeDialog?: boolean;
}

const NONE: readonly never[] = [];

function AutocompleteView<Value>(
  props: AutocompleteQuestionOptions<Value> & { search: ChoiceSearch<Value> },
): ReactNode {
  const { search, defaultQuery = '', placeholder = 'Type to search', delay = 0, maxRows, onHighlight } = props;
  const { submit } = useAnswer<Value>();
  const ref = useRef<DOMElement>(null);
  const [query, setQuery] = useState(defaultQuery);
  const list: OptionSearch<Value> = (text, context) => {
    const result = search(text, context);
    return isPromiseLike(result) ? result.then(listChoices<Value>) : listChoices<Value>(result);
  };
  const found = useSuggestions(query, list, delay);
  const choices: readonly ListedChoice<Value>[] = found?.items ?? NONE;
  const rows = useMemo(() => choices.map(rowOf), [choices]);
  const isFresh = found?.query === query;
  const canChoose = isFresh && choices.some(({ disabled }) => !disabled);

  // Enter that is typed ahead of the choices cannot mean the first of them, which nobody has seen. It takes only one
  // whose whole name has been typed.
  const waiting = useRef<(answer: Answer<Value> | undefined) => void>(undefined);
  const chooseByName = (): void =>
    submit(() =>
      isFresh
        ? undefined
        : new Promise((resolve) => {
            waiting.current = resolve;
          }),
    );
  useLayoutEffect(() => {
    if (!isFresh || !waiting.current) return;
    const named = choicesNamed(choices, query.trim()).filter(({ disabled }) => !disabled);
    waiting.current(named.length === 1 ? answerOf(named[0]) : undefined);
    waiting.current = undefined;
  });

  const choose = (row: ChoiceRow<Value>): void => submit(() => answerOf(row.choices[0]));
  return (
    <Box ref={ref} flexDirection="column" aria-state={{ busy: !isFresh }}>
      <LineField
        prefix="/"
        suffix={isFresh ? undefined : '…'}
        placeholder={placeholder}
        defaultValue={defaultQuery}
        startsSelected={!props.isLikeDialog}
        onChange={setQuery}
        onSubmit={canChoose ? undefined : chooseByName}
      />
      <ChoiceList<Value>
        key={found?.query}
        rows={rows}
        maxRows={maxRows}
        keysWithin={ref}
        dimColor={!isFresh}
        onHighlight={onHighlight && ((row, index) => onHighlight(row?.choices[0], index))}
        onActivate={canChoose ? choose : undefined}
        onItemClick={choose}
        empty={
          found?.error ? (
            <Text color="error" aria-role="alert">
              {STATUS_MARKS.error} {found.error}
            </Text>
          ) : isFresh ? (
            'No matches'
          ) : (
            'Searching…'
          )
        }
      />
    </Box>
  );
}

export function autocompleteQuestion<Value>(
  message: ReactNode,
  search: ChoiceSearch<Value>,
  options: AutocompleteQuestionOptions<Value>,
): Question<Value> {
  return {
    kind: 'autocomplete',
    message,
    validate: options.validate,
    view: (earlier) => (
      <AutocompleteView {...options} search={search} defaultQuery={earlier?.text ?? options.defaultQuery} />
    ),
    fromPipe: oneLine(
      async (line, signal) => answerOf(readChoice(listChoices<Value>(await search(line.trim(), { signal })), line)),
      false,
    ),
  };
}
