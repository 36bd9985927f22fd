import type { ReactNode } from 'react';
import { Checkbox } from '../controls/checkbox.js';
import type { Option } from '../controls/option.js';
import { Field, type FieldControl } from '../forms/field.js';
import { Form } from '../forms/form.js';
import { useForm } from '../forms/use-form.js';
import type { FieldValidators, FormRules } from '../forms/validation.js';
import { NumberInput } from '../inputs/number-input.js';
import { MultiSelect } from '../inputs/select/multi-select.js';
import { Select } from '../inputs/select/select.js';
import { TextInput } from '../inputs/text-input/text-input.js';
import { DialogButton, DialogButtons } from './dialog-buttons.js';
import { useDialogResult } from './use-dialog-result.js';

/** One field of a form dialog. */
export interface DialogField<Value> {
  /** The value to start with. Its type is that of the result, and decides the widget. */
  readonly defaultValue: Value;
  /** @default the field's name */
  readonly label?: string;
  /** Stands below the widget while there is no error. @default none */
  readonly helperText?: string;
  /** Refuses blank text, an empty array and `false`. A string is the message. @default false */
  readonly required?: boolean | string;
  /** Checks the value, as for a `Field`. @default none */
  readonly validate?: FieldValidators<NoInfer<Value>>;
  /** Makes the widget a `Select`, or for an array a `MultiSelect`. @default none */
  readonly options?: readonly Option<NoInfer<Value extends readonly (infer Each)[] ? Each : Value>>[];
  /** Hides text as it is typed. @default false */
  readonly mask?: boolean;
  /** Renders the widget. @default a `TextInput`, a `NumberInput` or a `Checkbox` */
  readonly render?: (control: FieldControl<NoInfer<Value>>) => ReactNode;
}

/** The fields of a form dialog, by the names that their values have in the result. */
export type DialogFields<Values> = { readonly [Name in keyof Values]: DialogField<Values[Name]> };

/** The options of `form`. */
export interface FormDialogOptions<Values> extends Pick<FormRules<Values, Values>, 'validate'> {
  /** The label of the button that submits. @default 'Submit' */
  readonly okLabel?: string;
}

type Untyped = Record<string, unknown>;

function widgetFor(name: string, field: DialogField<unknown>, control: FieldControl<unknown>): ReactNode {
  const { defaultValue, options, mask, render } = field;
  const { value, onChange } = control;
  if (render) return render(control);
  if (options && Array.isArray(value)) return <MultiSelect options={options} value={value} onChange={onChange} />;
  if (options) return <Select options={options} value={value} onChange={onChange} />;
  if (typeof defaultValue === 'string') return <TextInput mask={mask} value={value as string} onChange={onChange} />;
  if (typeof defaultValue === 'number') return <NumberInput value={value as number} onChange={onChange} />;
  if (typeof defaultValue === 'boolean') return <Checkbox value={value as boolean} onChange={onChange} />;
  throw new TypeError(
    `The field "${name}" needs options or render, as its defaultValue is no string, number or boolean.`,
  );
}

interface FormDialogProps<Values> extends FormDialogOptions<Values> {
  readonly fields: DialogFields<Values>;
  /** With no frame to end at, the button stands under the fields. */
  readonly isUnframed?: boolean;
}

export function FormDialog<Values>(props: FormDialogProps<Values>): ReactNode {
  // The fields are handled by name alone. Their types are kept by `form`.
  const { fields, validate, okLabel = 'Submit' } = props as FormDialogProps<Untyped>;
  const { resolve } = useDialogResult<Untyped>();
  const entries = Object.entries(fields);
  const defaultValues = Object.fromEntries(entries.map(([name, field]) => [name, field.defaultValue]));
  const form = useForm({ defaultValues, validate, onSubmit: resolve });
  return (
    <Form form={form} marginTop={1}>
      {entries.map(([name, field]) => (
        <Field
          key={name}
          form={form}
          name={name}
          label={field.label ?? name}
          helperText={field.helperText}
          required={field.required}
          validate={field.validate}
        >
          {(control) => widgetFor(name, field, control)}
        </Field>
      ))}
      <DialogButtons marginTop={0} {...(props.isUnframed && { justifyContent: 'flex-start', marginLeft: 2 })}>
        <DialogButton variant="primary" onPress={form.submit}>
          {okLabel}
        </DialogButton>
      </DialogButtons>
    </Form>
  );
}
