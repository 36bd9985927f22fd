import type { ReactNode } from 'react';
import { isBlank } from '../../../forms/field.js';
import { messageOf } from '../../../forms/validation.js';
import { readNumber } from '../../../inputs/read-number.js';
import { type DialogField, type DialogFields, FormDialog, type FormDialogOptions } from '../../form-dialog.js';
import { complaintAbout, type Question } from '../question.js';
import { listChoices, readChoice, readChoices } from './choices.js';
import { readYesOrNo } from './confirm.js';

function readField({ defaultValue, options }: DialogField<unknown>, line: string): unknown {
  if (options && Array.isArray(defaultValue)) return readChoices(listChoices(options), line).map(({ value }) => value);
  if (options) return readChoice(listChoices(options), line).value;
  if (typeof defaultValue === 'string') return line;
  if (typeof defaultValue === 'boolean') return readYesOrNo(line);
  if (typeof defaultValue !== 'number') throw new Error('It cannot be given as a line of text.');
  const { value, complaint = 'Not a number' } = readNumber(line);
  if (value === undefined) throw new Error(complaint);
  return value;
}

async function fillField(field: DialogField<unknown>, line: string | undefined, signal: AbortSignal): Promise<unknown> {
  const value = line ? readField(field, line) : field.defaultValue;
  if (field.required && isBlank(value)) throw new Error(field.required === true ? 'Required' : field.required);
  const complaint = await complaintAbout(value, field.validate, signal);
  if (complaint) throw new Error(complaint);
  return value;
}

/** With no terminal, it takes a line for each field. */
export function formQuestion<Values>(
  message: ReactNode,
  fields: DialogFields<Values>,
  options: FormDialogOptions<Values>,
): Question<Values> {
  const entries = Object.entries<DialogField<unknown>>(fields as Record<string, DialogField<unknown>>);
  const filledWith = (values: Values): DialogFields<Values> =>
    Object.fromEntries(
      entries.map(([name, field]) => [
        name,
        { ...field, defaultValue: values[name as keyof Values] ?? field.defaultValue },
      ]),
    ) as DialogFields<Values>;
  return {
    kind: 'form',
    message,
    view: (earlier) => (
      <FormDialog<Values> {...options} isUnframed fields={earlier ? filledWith(earlier.value) : fields} />
    ),
    async fromPipe(nextLine, signal) {
      const filled: [string, unknown][] = [];
      for (const [name, field] of entries) {
        const { label = name } = field;
        const value = await fillField(field, await nextLine(label), signal).catch((thrown) => {
          throw new Error(`${label}: ${messageOf(thrown)}`);
        });
        filled.push([name, value]);
      }
      const value = Object.fromEntries(filled) as Values;
      const error = Object.entries((await options.validate?.(value, { signal })) ?? {}).find(([, text]) => text);
      if (error) throw new Error(error.join(': '));
      return { value, text: '' };
    },
  };
}
