import { Box, Canvas, type DOMElement, type Point, type Surface, Text, useBoxMetrics, useKeymap } from '@tessera/react';
import { type ReactNode, useLayoutEffect, useMemo, useRef } from 'react';
import { STATUS_MARKS } from '../feedback/status.js';
import type { TextPosition } from '../models/editing/position.js';
import { Scrollbar } from '../models/scrollbar.js';
import { Prefix } from './prefix.js';
import { type TextFieldProps, useTextField } from './use-text-field.js';
import { paintRow, spansOfRange } from './view/paint-row.js';
import { RowLayout } from './view/row-layout.js';
import { scrollExtent } from './view/scroll-extent.js';
import { useRowWindow } from './view/use-row-window.js';
import { useVerticalKeys } from './view/use-vertical-keys.js';

/** The props of `TextArea`. */
export interface TextAreaProps extends TextFieldProps<'prefix'> {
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
}

/** The columns that the text asks for where nothing stretches it. */
const NATURAL_WIDTH = 40;
const WHEEL_ROWS = 3;
/** No window is higher, and each row up to the limit has to be wrapped to find the height. */
const MOST_ROWS = 1000;
/** Not every terminal can tell Shift+Enter from Enter. */
const NEW_LINE = ['shift+enter', 'alt+enter', 'ctrl+j'];

const toCount = (value: number): number => Math.min(Math.max(1, Math.floor(value) || 1), MOST_ROWS);

/** The rows that a text takes, counted no further than `most`. */
function countRows(layout: RowLayout, most: number): number {
  if (layout.width < 1 || layout.lines.length >= most) return Math.min(layout.lines.length, most);
  let count = 1;
  let row = layout.after(layout.rowAt({ line: 0, column: 0 }));
  for (; row && count < most; row = layout.after(row)) count++;
  return count;
}

/** Text of several lines to edit. It wraps, and grows with its text. */
export function TextArea(props: TextAreaProps): ReactNode {
  const { prefix, minRows = 1, maxRows = 10, submitOnEnter = true, tabSize = 4, ...rest } = props;
  const field = useTextField('TextArea', rest, { multiline: true, positionAt });
  const { root, ref, part, isFocused, buffer, mask, error } = field;
  const { lines } = buffer;

  const view = useRef<DOMElement>(null);
  const { width, height } = useBoxMetrics(view);
  const layout = useMemo(
    () => new RowLayout(lines, width, { mask, tabSize: toCount(tabSize) }),
    [lines, width, mask, tabSize],
  );
  const window = useRowWindow(buffer, layout, height, isFocused);
  const { rows, caretRow } = window;

  // The area may be higher than a box around it that scrolls.
  const { caret } = buffer;
  const revealed = useRef({ caret, height });
  useLayoutEffect(() => {
    if (isFocused && caretRow >= 0 && (caret !== revealed.current.caret || height !== revealed.current.height))
      view.current?.scrollIntoView({ x: layout.xOf(caret), y: caretRow, width: 1, height: 1 });
    revealed.current = { caret, height };
  });

  const enterSubmits = submitOnEnter && props.onSubmit !== undefined;
  useVerticalKeys(buffer, layout, Math.max(1, height - 1), ref);
  useKeymap(
    {
      'textarea.submit': {
        keys: enterSubmits ? 'enter' : ['ctrl+s', 'ctrl+enter'],
        label: 'submit',
        enabled: props.onSubmit !== undefined,
        run: field.submit,
      },
      'textarea.newLine': {
        keys: enterSubmits ? NEW_LINE : ['enter', ...NEW_LINE],
        label: enterSubmits ? 'new line' : undefined,
        enabled: !props.readOnly,
        run: () => field.insert('\n'),
      },
    },
    { within: ref },
  );

  /** A drag past the top or the bottom reaches rows out of view, and the window follows the caret there. */
  function positionAt(pointer: Point): TextPosition {
    const corner = view.current?.getBoundingRect();
    if (!corner || rows.length === 0) return buffer.caret;
    return layout.positionAt(layout.step(rows[0], pointer.y - corner.y), pointer.x - corner.x);
  }
  // The lines change in place, and a frame must show those of its own render.
  const texts = rows.map(({ line }) => lines[line]);
  const { selection } = buffer;
  const paint = (surface: Surface): void => {
    for (const [y, row] of rows.entries()) {
      const spans = isFocused ? spansOfRange(selection, row.line, field.selectionStyle) : [];
      paintRow(surface, y, texts[y], row, spans, layout.options);
    }
  };
  const isEmpty = lines.length === 1 && lines[0] === '';

  return (
    <Box {...root}>
      <Box
        height={Math.max(toCount(minRows), countRows(layout, toCount(maxRows)))}
        flexGrow={1}
        onWheel={(event) => window.scrollBy(event.deltaY * WHEEL_ROWS) && event.stopPropagation()}
      >
        <Prefix of={field}>{prefix}</Prefix>
        <Canvas
          ref={view}
          paint={paint}
          width={NATURAL_WIDTH}
          flexGrow={1}
          overflow="hidden"
          cursor={isFocused && caretRow >= 0 ? { x: layout.xOf(buffer.caret), y: caretRow } : undefined}
          aria-label={field.speak(rows.map(({ start, end }, y) => texts[y].slice(start, end)).join('\n'))}
        >
          {isEmpty && <Text {...part('placeholder', { color: 'text.muted' })}>{props.placeholder}</Text>}
        </Canvas>
        <Scrollbar {...scrollExtent(lines, window)} />
      </Box>
      {error && (
        <Text {...part('error', { color: 'error' })}>
          {STATUS_MARKS.error} {error}
        </Text>
      )}
    </Box>
  );
}
