import {
  type Answer,
  ChoiceList,
  type ChoiceRow,
  choiceOf,
  DEFAULT_MAX_ROWS,
  LineField,
  type ListedChoice,
  oneLine,
  type Question,
  readChoices,
  useAnswer,
  useChoiceRows,
} from '@tessera/components/prompt-kit';
import { Box, type DOMElement, type Key, Text, useKeymap } from '@tessera/react';
import { type ReactNode, useRef, useState } from 'react';
import type { MultiselectPromptOptions } from '../prompt-options.js';

/** How many labels the closing line names. */
const MAX_NAMED = 8;

interface Limits {
  readonly min: number;
  readonly max: number;
}

/** An answer that knows its choices, so that it can be filled in again. */
interface ChoicesAnswer<Value> extends Answer<Value[]> {
  readonly chosen: readonly ListedChoice<Value>[];
}

function answerOf<Value>(chosen: readonly ListedChoice<Value>[], { min, max }: Limits): ChoicesAnswer<Value> {
  if (chosen.length < min) throw new Error(`Choose at least ${min}`);
  if (chosen.length > max) throw new Error(`Choose at most ${max}`);
  const named = chosen.slice(0, MAX_NAMED).map(({ label }) => label);
  const more = chosen.length > MAX_NAMED ? ` and ${chosen.length - MAX_NAMED} more` : '';
  return {
    value: chosen.map(({ value }) => value),
    text: chosen.length > 0 ? named.join(', ') + more : 'none',
    chosen,
  };
}

function limitsInWords({ min, max }: Limits): string {
  if (max === Infinity) return min > 0 ? `, at least ${min}` : '';
  return min === max ? `, ${min} needed` : min > 0 ? `, ${min} to ${max} needed` : `, at most ${max}`;
}

const BOXES = {
  checked: <Text color="success">[✓]</Text>,
  'partly checked': <Text color="success">[-]</Text>,
  'not checked': <Text color="text.muted">[ ]</Text>,
};

interface MultiselectViewProps<Value> {
  readonly choices: readonly ListedChoice<Value>[];
  readonly start: readonly ListedChoice<Value>[];
  readonly limits: Limits;
  readonly search: boolean;
  readonly maxRows: number;
}

function MultiselectView<Value>({ choices, start, limits, search, maxRows }: MultiselectViewProps<Value>): ReactNode {
  const { submit, complain } = useAnswer<Value[]>();
  const ref = useRef<DOMElement>(null);
  const model = useChoiceRows(choices, undefined);
  const [checked, setChecked] = useState<ReadonlySet<ListedChoice<Value>>>(() => new Set(start));

  /** Checks them all, or unchecks them if they all are, or if that would be too many. */
  const toggle = (some: readonly ListedChoice<Value>[]): void => {
    const enabled = some.filter(({ disabled }) => !disabled);
    const withAll = new Set([...checked, ...enabled]);
    const unchecks = withAll.size === checked.size || withAll.size > limits.max;
    const next = unchecks ? new Set(checked) : withAll;
    if (unchecks) for (const choice of enabled) next.delete(choice);
    complain(enabled.length > 0 && next.size === checked.size ? `Choose at most ${limits.max}` : undefined);
    setChecked(next);
  };
  const check = (): void => toggle(model.rows[model.index]?.choices ?? []);
  // The search field takes whatever can be typed before any binding does.
  const takeSpace = (key: Key): void => {
    if (!key.is('space')) return;
    key.stopPropagation();
    check();
  };
  const shown = (): ListedChoice<Value>[] => model.rows.flatMap((row) => (row.isHeading ? [] : row.choices));
  const accept = (): void =>
    submit(() =>
      answerOf(
        choices.filter((choice) => checked.has(choice)),
        limits,
      ),
    );
  useKeymap(
    {
      'list.check': { keys: ['space', 'tab'], label: 'check', run: check },
      'list.checkAll': { keys: search ? 'ctrl+a' : ['a', 'ctrl+a'], label: 'all', run: () => toggle(shown()) },
      'multiselect.submit': { keys: 'enter', label: 'submit', run: accept },
    },
    { within: ref, beforeInput: true },
  );
  const boxOf = (row: ChoiceRow<Value>): { mark: ReactNode; state: string } => {
    const count = row.choices.filter((choice) => checked.has(choice)).length;
    const isFull = row.choices.every((choice) => choice.disabled || checked.has(choice));
    const state = count === 0 ? 'not checked' : isFull ? 'checked' : 'partly checked';
    return { mark: BOXES[state], state };
  };
  const hasCount = search || choices.length > maxRows || limitsInWords(limits) !== '';
  return (
    <Box ref={ref} flexDirection="column" onKeyDownCapture={search ? takeSpace : undefined}>
      {search && <LineField prefix="/" placeholder="Type to search" onChange={model.search} />}
      <ChoiceList
        key={model.query}
        rows={model.rows}
        maxRows={maxRows}
        keysWithin={search ? ref : undefined}
        selectedIndex={model.index}
        onSelect={(_, index) => model.setIndex(index)}
        onItemClick={(row) => toggle(row.choices)}
        boxOf={boxOf}
        empty={choices.length > 0 ? 'No matches' : 'No options'}
      />
      {hasCount && (
        <Text color="text.muted">
          {checked.size} of {choices.length} checked{limitsInWords(limits)}
        </Text>
      )}
    </Box>
  );
}

export function multiselectQuestion<Value>(
  message: string,
  choices: readonly ListedChoice<Value>[],
  options: MultiselectPromptOptions<Value>,
): Question<Value[]> {
  const { defaultValue, validate, min = 0, max = Infinity, maxRows = DEFAULT_MAX_ROWS } = options;
  const { search = choices.length > maxRows } = options;
  const wanted = new Set(defaultValue);
  const preset = choices.filter(({ value }) => wanted.has(value));
  // A disabled choice that starts checked cannot be unchecked, so it is in every answer.
  const withFixed = (chosen: readonly (ListedChoice<Value> | undefined)[]): ListedChoice<Value>[] => {
    const named = new Set(chosen);
    return choices.filter((choice) => (choice.disabled ? wanted.has(choice.value) : named.has(choice)));
  };
  const most = Math.min(max, withFixed(choices).length);
  if (!(min <= most))
    throw new RangeError(`"${message}" has no answer, as min is ${min} and only ${most} can be checked.`);
  const limits = { min, max };
  const startFor = (earlier: ChoicesAnswer<Value>): ListedChoice<Value>[] =>
    withFixed(earlier.chosen.map(({ value, label }) => choiceOf(choices, { value, text: label })));
  const fallback = (): Answer<Value[]> => {
    if (new Set(preset.map(({ value }) => value)).size < wanted.size)
      throw new Error('A default is not among the choices.');
    return answerOf(preset, limits);
  };
  return {
    kind: 'multiselect',
    message,
    validate,
    defaultValue,
    view: (earlier) => (
      <MultiselectView
        {...{ choices, limits, search, maxRows }}
        start={earlier ? startFor(earlier as ChoicesAnswer<Value>) : preset}
      />
    ),
    fromPipe: oneLine(
      (line) => answerOf(withFixed(readChoices(choices, line)), limits),
      defaultValue !== undefined && fallback,
    ),
  };
}
