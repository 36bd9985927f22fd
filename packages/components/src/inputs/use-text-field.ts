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
import type { PasteChips, PasteLimits } from './paste-chips.js';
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
  readonly chips: PasteChips;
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

interface TextFieldOptions {
  readonly multiline: boolean;
  /** Gives the place in the text under the pointer. */
  readonly positionAt: (pointer: Point) => TextPosition;
  readonly pasteLimits?: PasteLimits;
}

const SELECTED: Style = { inverse: true };

/** All that the two text widgets do alike. */
export function useTextField<Part extends string>(
  name: string,
  props: TextFieldProps<Part>,
  { multiline, positionAt, pasteLimits }: TextFieldOptions,
): TextField<Part | 'placeholder' | 'selection'> {
  const { value, defaultValue, onChange, onCaretChange, onSubmit, placeholder, validate, ...others } = props;
  const { mask: masking, filter, maxLength, readOnly = false, 'aria-label': label, ref: outerRef, ...more } = others;
  const { cursorShape, cursorColor, selection, onSelectionChange, controlsRef, ...rest } = more;
  const mask = masking === true ? '•' : graphemesAfter(masking || '', 0).next().value;
  const { buffer, chips, controls } = useTextValue(props, multiline, mask === undefined ? pasteLimits : undefined);
  useKeptCaret(buffer, rest.id);

  const [hasTried, setHasTried] = useState(false);
  const checked = validate && (hasTried || buffer.canUndo || buffer.canRedo) ? controls.text : undefined;
  const error = useMemo(
    () => (checked === undefined ? undefined : validationErrorOf(checked, validate ?? [])),
    [checked, validate],
  );
  const submit = (): void => {
    const isValid = validationErrorOf(controls.text, validate ?? []) === undefined;
    setHasTried(!isValid);
    if (isValid) onSubmit?.(controls.text);
  };

  const within = useRef<DOMElement>(null);
  const admit = (text: string): string => {
    const allowed = filter ? filter(text) : text;
    return maxLength === undefined
      ? allowed
      : truncate(allowed, maxLength - controls.text.length + controls.read().length);
  };
  const insert = (text: string): void => {
    const admitted = admit(text);
    if (admitted !== '') buffer.insert(chips.fold(admitted));
  };
  const isSecret = mask !== undefined;
  const own: BoxProps = {
    focusable: true,
    'aria-role': 'textbox',
    accessibleName: label,
    accessibleValue: () => (isSecret ? controls.text.replace(/./gsu, () => mask) : controls.text),
    'aria-state': { multiline, readonly: readOnly, invalid: error !== undefined, disabled: rest.disabled },
    ...useEditing(buffer, {
      within,
      multiline,
      readOnly,
      isSecret,
      filter: admit,
      fold: chips.fold,
      unfold: chips.unfold,
    }),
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
    [label, shown === '' ? placeholder : isSecret ? 'hidden text' : chips.show(shown)].filter(Boolean).join(': ');
  return {
    ...widget,
    root: { ...widget.root, defaultStyle },
    buffer,
    chips,
    mask,
    error,
    selectionStyle,
    submit,
    insert,
    speak,
  };
}
