import { Box, Canvas, type Point, type Style, Text, useKeymap, useWindowSize } from '@tessera/react';
import { clamp } from '@tessera/support';
import { usePartStyles } from '@tessera/theme';
import type { ReactNode } from 'react';
import type { TextPosition } from '../editing/position.js';
import { STATUS_MARKS } from '../feedback/status.js';
import { spansOfRange, type TextSpan } from '../text-view/paint-row.js';
import { useTextView } from '../text-view/use-text-view.js';
import { Scrollbar } from '../viewport/scrollbar.js';
import type { PasteLimits } from './paste-chips.js';
import { Prefix } from './prefix.js';
import { type TextFieldProps, useTextField } from './use-text-field.js';

/** The props of `TextArea`. */
export interface TextAreaProps extends TextFieldProps<'prefix' | 'chip'> {
  /** Stands before the first row, with a space between, such as a prompt. @default none */
  readonly prefix?: ReactNode;
  /** The rows that it has however short the text is. @default 1 */
  readonly minRows?: number;
  /** The rows that it grows to before it scrolls. A `height` or `flexGrow` overrides both limits. @default 10 */
  readonly maxRows?: number;
  /** With `onSubmit`: Enter submits and Shift+Enter breaks the line. If false, Ctrl+Enter and Ctrl+S submit. @default true */
  readonly submitOnEnter?: boolean;
  /** The columns between tab stops. @default 4 */
  readonly tabSize?: number;
  /** Shows a long paste as one chip, which is edited as one character. The text has all of it. @default false */
  readonly foldPastes?: boolean | PasteLimits;
}

/** The columns that the text asks for where nothing stretches it. */
const NATURAL_WIDTH = 40;
/** No window is higher, and each row up to the limit has to be wrapped to find the height. */
const MAX_ROWS = 1000;
/** A row of text in a border. */
const MIN_HEIGHT = 3;
/** Not every terminal can tell Shift+Enter from Enter. */
const NEW_LINE = ['shift+enter', 'alt+enter', 'ctrl+j'];

const CHIP: Style = { color: 'accent.primary' };

const toCount = (value: number): number => clamp(Math.floor(value) || 1, 1, MAX_ROWS);

/** Text of several lines to edit. It wraps, and grows with its text. */
export function TextArea(props: TextAreaProps): ReactNode {
  const { prefix, minRows = 1, maxRows = 10, submitOnEnter = true, tabSize = 4, foldPastes, ...rest } = props;
  const pasteLimits = foldPastes === true ? {} : foldPastes || undefined;
  const field = useTextField('TextArea', rest, { multiline: true, positionAt, pasteLimits });
  const { root, ref, part, isFocused, buffer, chips, mask, error } = field;
  const { lines } = buffer;

  const view = useTextView(buffer, { within: ref, isFocused, mask, show: chips.show, tabSize, scrollProps: props });
  const style = usePartStyles(ref, { chip: CHIP }, props.styles).chip;

  const enterSubmits = submitOnEnter && props.onSubmit !== undefined;
  useKeymap(
    {
      'textArea.submit': {
        keys: enterSubmits ? 'enter' : ['ctrl+s', 'ctrl+enter'],
        label: 'submit',
        enabled: props.onSubmit !== undefined,
        run: field.submit,
      },
      'textArea.newLine': {
        keys: enterSubmits ? NEW_LINE : ['enter', ...NEW_LINE],
        label: enterSubmits ? 'new line' : undefined,
        enabled: !props.readOnly,
        description: 'new line',
        run: () => field.insert('\n'),
      },
    },
    { within: ref },
  );

  function positionAt(pointer: Point): TextPosition {
    return view.positionAt(pointer);
  }
  const paint = view.painter((line): TextSpan[] => [
    ...chips.columnsIn(lines[line]).map((start) => ({ start, end: start + 1, style })),
    ...(isFocused ? spansOfRange(buffer.selection, line, field.selectionStyle) : []),
  ]);
  const isEmpty = lines.length === 1 && lines[0] === '';

  const height = Math.max(toCount(minRows), view.countRows(toCount(maxRows)));
  // One that could outgrow the window gives up rows and scrolls, so that its caret stays in view. A low one never
  // does, as a long list beside it would take its rows.
  const givesWay = height > useWindowSize().rows / 2 && props.height === undefined;
  const shrinking: Style | undefined = givesWay
    ? { overflowY: 'hidden', minHeight: Math.min(height, MIN_HEIGHT) }
    : undefined;

  return (
    <Box shrinksParents={givesWay} {...root} defaultStyle={{ ...shrinking, ...root.defaultStyle }}>
      <Box height={height} flexGrow={1} onWheel={view.onWheel} scrollsForWidget>
        <Prefix of={field}>{prefix}</Prefix>
        <Canvas
          ref={view.ref}
          paint={paint}
          width={NATURAL_WIDTH}
          flexGrow={1}
          overflow="hidden"
          cursor={view.cursor}
          aria-label={field.speak(view.text)}
        >
          {isEmpty && <Text {...part('placeholder', { color: 'text.muted', italic: true })}>{props.placeholder}</Text>}
        </Canvas>
        <Scrollbar focused={isFocused} {...view.scrollbar} />
      </Box>
      {error && (
        <Text {...part('error', { color: 'error' })}>
          {STATUS_MARKS.error} {error}
        </Text>
      )}
    </Box>
  );
}
