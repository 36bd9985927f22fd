import type { ReactNode } from 'react';
import { TextInput, type TextInputProps } from '../inputs/text-input/text-input.js';
import { PROMPT_MARK } from '../widget/marks.js';
import { useDialogResult } from './use-dialog-result.js';

/** The options of a dialog that asks for text, which are those of a `TextInput`. */
export type TextDialogOptions = Pick<
  TextInputProps,
  'defaultValue' | 'placeholder' | 'mask' | 'validate' | 'filter' | 'maxLength'
>;

export function TextDialog(options: TextDialogOptions): ReactNode {
  const { resolve } = useDialogResult<string>();
  return <TextInput {...options} autoFocus prefix={PROMPT_MARK} onSubmit={resolve} />;
}
