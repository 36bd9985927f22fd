import { Box, Text, useKeymap } from '@tessera/react';
import { type ReactNode, useMemo } from 'react';
import { STATUS_MARKS } from '../feedback/status.js';
import { useWidget, type WidgetProps } from '../widget/use-widget.js';
import { DraftsContext } from './drafts.js';
import { type FormModel, useFormStore } from './use-form.js';

/** The props of `Form`. */
export interface FormProps<Values extends object> extends WidgetProps<'error'> {
  /** What `useForm` returns. */
  readonly form: FormModel<Values>;
  readonly children?: ReactNode;
}

/** A column of fields that Enter submits. */
export function Form<Values extends object>({ form, children, ...props }: FormProps<Values>): ReactNode {
  const { error, isSubmitting, submit, drafts } = useFormStore(form);
  const { root, ref, part } = useWidget('Form', props, {
    'aria-role': 'form',
    'aria-state': { busy: isSubmitting },
    defaultStyle: { flexDirection: 'column' },
  });
  useKeymap({ 'form.submit': { keys: ['enter', 'ctrl+s'], label: 'submit', run: submit } }, { within: ref });
  const scope = useMemo(() => ({ drafts }), [drafts]);
  return (
    <Box {...root}>
      <DraftsContext value={scope}>{children}</DraftsContext>
      {error && (
        <Text aria-role="alert" {...part('error', { color: 'error' })}>
          {STATUS_MARKS.error} {error}
        </Text>
      )}
    </Box>
  );
}
