import {
  type BoxProps,
  type ColorValue,
  type CursorShape,
  type DOMElement,
  type Point,
  type Style,
  type TextStyle,
  useCursorStyle,
} from '@tessera/react';
import { usePartStyles, useTheme } from '@tessera/theme';
import { useImperativeHandle, useMemo, useRef, useState } from 'react';
import { graphemesAfter } from '../editing/graphemes.js';
import type { TextPosition } from '../editing/position.js';
import type { TextBuffer } from '../editing/text-buffer.js';
import { useEditing } from '../editing/use-editing.js';
import { useMouseSelection } from '../text-view/use-mouse-selection.js';
import { useWidget, type Widget, type WidgetProps } from '../widget/use-widget.js';
import { useKeptCaret } from './use-kept-caret.js';
import { type TextValueProps, useTextValue } from './use-text-value.js';

/** Gives what is wrong with a text, or nothing if it is fine. */
export type TextValidator = (text: string) => string | undefined;

/** What `TextInput` and `TextArea` both take. */
export interface TextFieldProps<Part extends string>
  extends TextValueProps,
    WidgetProps<Part | 'placeholder' | 'selection' | 'error'> {
  /** The user has submitted a text that is valid. */
  readonly onSubmit?: (text: string) => void;
  /** Shown while there is no text. @default none */
  readonly placeholder?: string;
  /** Shows this character, or with `true` a dot, for each of the text's, and keeps the text off the clipboard. @default false */
  readonly mask?: boolean | string;
  /** Checks the text. The first complaint shows from the first edit or submit on, and holds `onSubmit` back. @default none */
  readonly validate?: TextValidator | readonly TextValidator[];
  /** Sees what is about to be typed or pasted, and returns what to insert instead. @default all of it */
  readonly filter?: (text: string) => string;
  /** Typing and pasting stop at this `length` of the string. A character is never cut. @default none */
  readonly maxLength?: number;
  /** The text can be selected and copied, but not changed. @default false */
  readonly readOnly?: boolean;
  /** The shape of the terminal's cursor while the field has the focus. @default the terminal's */
  readonly cursorShape?: CursorShape;
  /** Its colour. @default the terminal's */
  readonly cursorColor?: ColorValue;
}

interface TextField<Part extends string> extends Widget<Part | 'error'> {
  readonly buffer: TextBuffer;
  readonly mask: string | undefined;
  /** The complaint to show. */
  readonly error: string | undefined;
  readonly selectionStyle: TextStyle;
  readonly submit: () => void;
  /** Types text, as far as `filter` and `maxLength` let it. */
  readonly insert: (text: string) => void;
  /** What a screen reader says, given the text that shows. */
  readonly speak: (shown: string) => string;
}

function validationErrorOf(text: string, validate: TextValidator | readonly TextValidator[]): string | undefined {
  for (const check of [validate].flat()) {
    const complaint = check(text);
    if (complaint) return complaint;
  }
}

function truncate(text: string, length: number): string {
  if (!(text.length > length)) return text;
  let end = 0;
  for (const grapheme of graphemesAfter(text, 0)) {
    if (end + grapheme.length > length) break;
    end += grapheme.length;
  }
  return text.slice(0, end);
}

const SELECTED: Style = { inverse: true };

/** All that the two text widgets do alike. `positionAt` gives the place in the text under the pointer. */
export function useTextField<Part extends string>(
  name: string,
  props: TextFieldProps<Part>,
  { multiline, positionAt }: { multiline: boolean; positionAt: (pointer: Point) => TextPosition },
): TextField<Part | 'placeholder' | 'selection'> {
  const { value, defaultValue, onChange, onCaretChange, onSubmit, placeholder, validate, ...others } = props;
  const { mask: masking, filter, maxLength, readOnly = false, 'aria-label': label, ref: outerRef, ...more } = others;
  const { cursorShape, cursorColor, ...rest } = more;
  const mask = masking === true ? '•' : graphemesAfter(masking || '', 0).next().value;
  const buffer = useTextValue({ value, defaultValue, onChange, onCaretChange }, multiline);
  useKeptCaret(buffer, rest.id);

  const [hasTried, setHasTried] = useState(false);
  const checked = validate && (hasTried || buffer.canUndo || buffer.canRedo) ? buffer.text : undefined;
  const error = useMemo(
    () => (checked === undefined ? undefined : validationErrorOf(checked, validate ?? [])),
    [checked, validate],
  );
  const submit = (): void => {
    const isValid = validationErrorOf(buffer.text, validate ?? []) === undefined;
    setHasTried(!isValid);
    if (isValid) onSubmit?.(buffer.text);
  };

  const within = useRef<DOMElement>(null);
  const admit = (text: string): string => {
    const allowed = filter ? filter(text) : text;
    return maxLength === undefined ? allowed : truncate(allowed, maxLength - buffer.text.length + buffer.read().length);
  };
  const insert = (text: string): void => {
    const admitted = admit(text);
    if (admitted !== '') buffer.insert(admitted);
  };
  const isSecret = mask !== undefined;
  const own: BoxProps = {
    focusable: true,
    'aria-role': 'textbox',
    'aria-state': { multiline, readonly: readOnly, invalid: error !== undefined, disabled: rest.disabled },
    ...useEditing(buffer, { within, multiline, readOnly, isSecret, filter: admit }),
    ...useMouseSelection(buffer, positionAt, isSecret),
  };
  const widget = useWidget(name, { ...rest, ref: within }, own);
  const { tokens } = useTheme();
  const color = cursorColor && (Object.hasOwn(tokens, cursorColor) ? tokens[cursorColor] : cursorColor);
  useCursorStyle(widget.isFocused ? { shape: cursorShape, color } : {});
  useImperativeHandle(outerRef, () => within.current as DOMElement, []);

  const defaultStyle: Style = {
    flexDirection: multiline ? 'column' : 'row',
    borderColor: error ? 'error' : widget.isFocused ? 'border.focused' : 'border.unfocused',
    paddingX: rest.borderStyle ? 1 : 0,
    ...widget.root.defaultStyle,
  };
  const selectionStyle = usePartStyles(widget.ref, { selection: SELECTED }, rest.styles).selection;
  const speak = (shown: string): string =>
    [label, shown === '' ? placeholder : isSecret ? 'hidden text' : shown].filter(Boolean).join(': ');
  return {
    ...widget,
    root: { ...widget.root, defaultStyle },
    buffer,
    mask,
    error,
    selectionStyle,
    submit,
    insert,
    speak,
  };
}
