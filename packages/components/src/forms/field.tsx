import { Box, type ColorValue, Text, useFocusManager, useLatest } from '@tessera/react';
import { type ReactNode, useInsertionEffect, useMemo } from 'react';
import { STATUS_COLORS, STATUS_MARKS } from '../feedback/status.js';
import { FocusMarkedContext, MarkColumn } from '../widget/focus-mark.js';
import { useWidget, type WidgetProps } from '../widget/use-widget.js';
import { DraftsContext } from './drafts.js';
import { type FieldPath, type FieldValue, valueAt } from './field-path.js';
import { useSteadyRules } from './steady-rules.js';
import { type FormModel, useFormStore } from './use-form.js';
import { reconcileSoon, useReconcile } from './use-reconcile.js';
import type { FieldValidator, FieldValidators } from './validation.js';

/** What a `Field` gives its widget. Spread it. */
export interface FieldControl<Value> {
  readonly value: Value;
  readonly onChange: (value: Value) => void;
  /** The colour of the field's status, if it has one, for a widget with a border. */
  readonly borderColor?: ColorValue;
}

interface TypedFieldProps<Values extends object, Name, Value>
  extends WidgetProps<'focusMark' | 'label' | 'required' | 'control' | 'helper'> {
  /** What `useForm` returns. */
  readonly form: FormModel<Values>;
  /** The value that it edits: a key of the form's values, or a path such as `servers.0.host`. */
  readonly name: Name;
  /** Stands above the widget. @default none */
  readonly label?: ReactNode;
  /** Puts the label beside the widget, in this many columns. @default none */
  readonly labelWidth?: number;
  /** Stands below the widget while no validator has anything to say. @default none */
  readonly helperText?: ReactNode;
  /** Refuses blank text, an empty array, `false`, `null` and `undefined`. A string is the message. @default false */
  readonly required?: boolean | string;
  /** Checks the value at each change and submit. Several run in turn, up to the first error. @default none */
  readonly validate?: FieldValidators<Value>;
  /** Renders the widget: any that takes `value` and `onChange`. */
  readonly children: (control: FieldControl<Value>) => ReactNode;
}

/** The props of a `Field` whose name is a key of the form's values. */
export interface FieldProps<Values extends object, Name extends keyof Values & string>
  extends TypedFieldProps<Values, Name, Values[Name]> {}

/** The props of a `Field` whose name may be a path. */
export interface FieldPathProps<Values extends object, Path extends FieldPath<Values>>
  extends TypedFieldProps<Values, Path, FieldValue<Values, Path>> {}

export const isBlank = (value: unknown): boolean =>
  typeof value === 'string'
    ? value.trim() === ''
    : Array.isArray(value)
      ? value.length === 0
      : (value ?? false) === false;

/** One value of a form: a label, a widget, and a line for help and errors. */
export function Field<Values extends object, Name extends keyof Values & string>(
  props: FieldProps<Values, Name>,
): ReactNode;
/** The same for a value within another, such as `servers.0.host`. */
export function Field<Values extends object, Path extends FieldPath<Values>>(
  props: FieldPathProps<Values, Path>,
): ReactNode;
export function Field<Values extends object, Value>(props: TypedFieldProps<Values, string, Value>): ReactNode {
  const { form, name, label, labelWidth, helperText, required, validate = [], children, ...rest } = props;
  const store = useFormStore(form);
  const feedback = store.feedbackOf(name);
  const isChecking = store.isChecking(name);
  const { focusNext } = useFocusManager();
  const { root, ref, part, isFocused } = useWidget('Field', rest, {
    'aria-role': 'group',
    'aria-state': { required: Boolean(required), invalid: feedback?.status === 'error', busy: isChecking },
    // The field hands the focus on to the first thing in it that takes it, so it needs to know nothing of its widget.
    focusable: 'click',
    onFocus: ({ target, currentTarget }) => target === currentTarget && focusNext(),
    onBlur: ({ currentTarget, relatedTarget }) => currentTarget.contains(relatedTarget) || store.touch(name),
    defaultStyle: { flexShrink: 0 },
  });

  const demand = useMemo(
    () => required && ((value: unknown) => (isBlank(value) ? (required === true ? 'Required' : required) : undefined)),
    [required],
  );
  const rules = [demand, validate].flat().filter(Boolean) as FieldValidator<unknown>[];
  const validators = useLatest(rest.disabled ? [] : rules);
  useSteadyRules(store, form, rules);
  // React leaves only this kind of effect alone while the field is hidden.
  useInsertionEffect(() => {
    const unregister = store.register({ name, validators, element: ref });
    return () => {
      unregister();
      reconcileSoon(store);
    };
  }, [store, name, validators, ref]);
  useReconcile(store);
  const scope = useMemo(() => ({ drafts: store.drafts, name }), [store, name]);

  const color = feedback && STATUS_COLORS[feedback.status];
  const control: FieldControl<Value> = {
    value: valueAt(store.values, name) as Value,
    onChange: (value) => store.setValue(name, value),
    ...(color && { borderColor: color }),
  };
  const note = feedback
    ? `${STATUS_MARKS[feedback.status]} ${feedback.message}`
    : isChecking
      ? 'Checking…'
      : helperText;
  const isBeside = labelWidth !== undefined && labelWidth >= 0;
  const labelColor = isFocused ? 'accent.primary' : undefined;
  return (
    <Box {...root}>
      <MarkColumn part={part} isShown={isFocused} />
      <Box flexDirection={isBeside ? 'row' : 'column'} flexGrow={1}>
        {(label !== undefined || isBeside) && (
          <Text
            {...part('label', { bold: true, color: labelColor, ...(isBeside && { width: labelWidth, flexShrink: 0 }) })}
          >
            {label}
            {required && (
              <Text aria-hidden {...part('required', { color: 'text.muted', bold: false })}>
                {' '}
                *
              </Text>
            )}
          </Text>
        )}
        <Box {...part('control', { flexDirection: 'column', ...(isBeside && { flexGrow: 1 }) })}>
          <FocusMarkedContext value={true}>
            <DraftsContext value={scope}>{children(control)}</DraftsContext>
          </FocusMarkedContext>
          {/* The row is kept while it is empty, so that an error does not move what the pointer is about to click. */}
          <Text {...part('helper', { color: color ?? 'text.muted' })}>{note || ' '}</Text>
        </Box>
      </Box>
    </Box>
  );
}
