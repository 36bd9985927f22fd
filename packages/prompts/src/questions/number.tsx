import {
  type Answer,
  decimalsOf,
  LineField,
  oneLine,
  type Question,
  readNumber,
  roundTo,
  type TextFieldControls,
  useAnswer,
} from '@tessera/components/prompt-kit';
import { useKeymap } from '@tessera/react';
import { clamp } from '@tessera/support';
import { type ReactNode, useRef } from 'react';
import type { NumberPromptOptions } from '../prompt-options.js';

function rangeInWords({ min, max }: NumberPromptOptions): string | undefined {
  if (min !== undefined) return max === undefined ? `${min} or more` : `from ${min} to ${max}`;
  return max === undefined ? undefined : `${max} or less`;
}

/** A number outside the limits is refused, as the nearest one inside them is not what was typed. */
function answerOf(value: number, options: NumberPromptOptions): Answer<number> {
  const { min = -Infinity, max = Infinity, integer } = options;
  if (!Number.isFinite(value)) throw new Error('Not a number');
  if (integer && !Number.isInteger(value)) throw new Error('Must be a whole number');
  if (value < min || value > max) throw new Error(`Must be ${rangeInWords(options)}`);
  // The sum turns -0 into 0.
  return { value: value + 0, text: String(value) };
}

function read(text: string, options: NumberPromptOptions): Answer<number> {
  const { value, complaint = 'Enter a number' } = readNumber(text, options.integer);
  if (value === undefined) throw new Error(complaint);
  return answerOf(value, options);
}

function NumberView({ start, options }: { start: number | undefined; options: NumberPromptOptions }): ReactNode {
  const { min = -Infinity, max = Infinity, step = 1, integer, placeholder = rangeInWords(options) } = options;
  const { submit, complain } = useAnswer<number>();
  const field = useRef<TextFieldControls>(null);
  const stepBy = (change: number): void => {
    const text = field.current?.text ?? '';
    const { value = 0, complaint } = readNumber(text, integer);
    if (complaint) {
      complain(complaint);
      return;
    }
    const next = clamp(roundTo(value + change, Math.max(decimalsOf(value), decimalsOf(step))), min, max);
    field.current?.replace({ start: { line: 0, column: 0 }, end: { line: 0, column: text.length } }, String(next));
  };
  useKeymap(
    {
      'numberInput.increase': { keys: 'up', label: 'adjust', run: () => stepBy(step) },
      'numberInput.decrease': { keys: 'down', label: 'adjust', run: () => stepBy(-step) },
    },
    { beforeInput: true },
  );
  return (
    <LineField
      controlsRef={field}
      aria-role="spinbutton"
      defaultValue={start?.toString()}
      placeholder={placeholder}
      onSubmit={(text) => submit(() => read(text, options))}
    />
  );
}

export function numberQuestion(message: string, options: NumberPromptOptions): Question<number> {
  const { defaultValue, validate, min = -Infinity, max = Infinity, step = 1 } = options;
  if (!(min <= max)) throw new RangeError(`"${message}" has no answer, as min is ${min} and max is ${max}.`);
  if (!Number.isFinite(step)) throw new RangeError(`The step of "${message}" must be a number, not ${step}.`);
  return {
    kind: 'number',
    message,
    validate,
    defaultValue,
    view: (earlier) => <NumberView start={earlier?.value ?? defaultValue} options={options} />,
    fromPipe: oneLine(
      (line) => read(line, options),
      defaultValue !== undefined && (() => answerOf(defaultValue, options)),
    ),
  };
}
