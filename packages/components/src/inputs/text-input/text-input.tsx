import {
  Box,
  Canvas,
  type DOMElement,
  type Point,
  type Surface,
  Text,
  useAmbiguousWidth,
  useBoxMetrics,
  useKeymap,
} from '@tessera/react';
import { type ReactNode, useLayoutEffect, useRef } from 'react';
import { motions } from '../../editing/motions.js';
import type { TextPosition } from '../../editing/position.js';
import { STATUS_MARKS } from '../../feedback/status.js';
import { type CellOptions, columnAtX, type Row, xOfColumn } from '../../text-view/cells.js';
import { paintRow, spansOfRange } from '../../text-view/paint-row.js';
import { Prefix } from '../prefix.js';
import { type TextFieldProps, useTextField } from '../use-text-field.js';
import { scrollLine } from './scroll-line.js';

/** The props of `TextInput`. */
export interface TextInputProps extends TextFieldProps<'prefix' | 'suffix'> {
  /** Stands before the text, with a space between, such as a prompt or an icon. @default none */
  readonly prefix?: ReactNode;
  /** Stands at the right end, such as a unit or a count. @default none */
  readonly suffix?: ReactNode;
}

/** The columns that the text asks for where nothing stretches it. */
const NATURAL_WIDTH = 20;

/** One line of text to edit. */
export function TextInput(props: TextInputProps): ReactNode {
  return <LineInput {...props} />;
}

/** With `marksCuts`, an ellipsis stands where the text goes on out of view, as a part of a number reads as another. */
export function LineInput({
  prefix,
  suffix,
  marksCuts,
  ...props
}: TextInputProps & { marksCuts?: boolean }): ReactNode {
  const field = useTextField('TextInput', props, { multiline: false, positionAt });
  const { root, ref, part, isFocused, buffer, error } = field;
  useKeymap(
    { 'textInput.submit': { keys: 'enter', label: 'submit', run: field.submit } },
    { within: ref, isActive: !!props.onSubmit },
  );

  const view = useRef<DOMElement>(null);
  const { width } = useBoxMetrics(view);
  const options: CellOptions = { mask: field.mask, tabSize: 1, ambiguousWidth: useAmbiguousWidth() };
  const [text] = buffer.lines;
  const left = useRef(0);
  const rowIn = (cells: number): Row =>
    scrollLine(text, left.current, isFocused ? buffer.caret.column : 0, cells, options);
  const widest = rowIn(width);
  const row = marksCuts && !widest.isLast && width > 1 ? rowIn(width - 1) : widest;
  useLayoutEffect(() => {
    left.current = row.start;
  });

  function positionAt(pointer: Point): TextPosition {
    const x = pointer.x - (view.current?.getBoundingRect().x ?? 0);
    if (x < 0) return motions.left([text], { line: 0, column: row.start });
    return { line: 0, column: columnAtX(text, { ...row, end: text.length, isLast: true }, x, options) };
  }
  const spans = isFocused ? spansOfRange(buffer.selection, 0, field.selectionStyle) : [];
  const paint = (surface: Surface): void => {
    paintRow(surface, 0, text, row, spans, options);
    if (marksCuts && row.start > 0) surface.text(0, 0, '…');
    if (marksCuts && !row.isLast) surface.text(width - 1, 0, '…');
  };

  return (
    <Box {...root}>
      <Prefix of={field}>{prefix}</Prefix>
      <Canvas
        ref={view}
        paint={paint}
        width={NATURAL_WIDTH}
        height={1}
        flexGrow={1}
        cursor={isFocused ? { x: xOfColumn(text, row, buffer.caret.column, options), y: 0 } : undefined}
        aria-label={field.speak(text.slice(row.start, row.end))}
      >
        {text === '' && (
          <Text {...part('placeholder', { color: 'text.muted', italic: true, wrap: 'truncate' })}>
            {props.placeholder?.replaceAll('\n', ' ')}
          </Text>
        )}
      </Canvas>
      {error && (
        <Text {...part('error', { color: 'error', wrap: 'truncate', marginLeft: 1, flexShrink: 0, maxWidth: '60%' })}>
          {STATUS_MARKS.error} {error.replaceAll('\n', ' ')}
        </Text>
      )}
      {(Boolean(suffix) || suffix === 0) && (
        <Text {...part('suffix', { color: 'text.muted', flexShrink: 0, marginLeft: 1 })}>{suffix}</Text>
      )}
    </Box>
  );
}
