import { type ReactNode, type RefObject, useLayoutEffect, useRef } from 'react';
import type { TextFieldControls } from '../../../inputs/text-field-controls.js';
import { TextInput, type TextInputProps } from '../../../inputs/text-input/text-input.js';
import { PROMPT_MARK } from '../../../widget/marks.js';
import { useAnswer } from '../use-answer.js';

export interface LineFieldProps extends TextInputProps {
  /** Whether the first text starts selected, so that typing replaces it. @default true */
  readonly startsSelected?: boolean;
  readonly controlsRef?: RefObject<TextFieldControls | null>;
}

/** The field of a question whose answer is typed. An edit takes the complaint away. */
export function LineField({ startsSelected = true, controlsRef, onChange, ...props }: LineFieldProps): ReactNode {
  const { complain } = useAnswer();
  const own = useRef<TextFieldControls>(null);
  const controls = controlsRef ?? own;
  useLayoutEffect(() => {
    if (startsSelected) controls.current?.select({ line: 0, column: 0 }, controls.current.caret);
  }, [startsSelected, controls]);
  const changed = (text: string): void => {
    complain();
    onChange?.(text);
  };
  return <TextInput autoFocus prefix={PROMPT_MARK} {...props} controlsRef={controls} onChange={changed} />;
}
