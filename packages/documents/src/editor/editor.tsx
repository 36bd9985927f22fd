import {
  Scrollbar,
  spansOfRange,
  type TextPosition,
  type TextSpan,
  useMouseSelection,
  useScrollerStyle,
  useTextView,
  useWidget,
  type WidgetProps,
} from '@tessera/components';
import { Box, Canvas, type DOMElement, Text, useFocusWithin, useWindowSize } from '@tessera/react';
import { usePartStyles } from '@tessera/theme';
import { type ReactNode, useLayoutEffect, useRef, useSyncExternalStore } from 'react';
import { LineNumbers } from '../line-numbers.js';
import { MATCH, matchesIn } from '../search/search-lines.js';
import type { EditorBuffer } from './editor-buffer.js';
import { FindBar } from './find-bar.js';
import { METADATA_STYLES, type MetadataPart, metadataSpans } from './metadata-lines.js';
import { NameTags } from './name-tags.js';
import { spansOfParticipant, withColors } from './participants.js';
import { useBufferHighlight } from './use-buffer-highlight.js';
import { useEditorKeys } from './use-editor-keys.js';
import { useFind } from './use-find.js';
import { useOwnCaret } from './use-own-caret.js';

type EditorPart = 'gutter' | 'currentNumber' | 'selection' | 'match' | 'placeholder' | 'searchBar' | 'searchLabel';

/** The props of `Editor`. */
export interface EditorProps extends WidgetProps<EditorPart | MetadataPart> {
  /** The text, from `createEditorBuffer`. */
  readonly buffer: EditorBuffer;
  /** Keeps a caret and a selection apart from those of the other editors that show the buffer. @default false */
  readonly ownCaret?: boolean;
  /** The language to highlight, as for `Code`. @default plain */
  readonly language?: string;
  /** Numbers the lines. @default true */
  readonly lineNumbers?: boolean;
  /** Breaks long lines into rows. Otherwise the text scrolls sideways. @default true */
  readonly softWrap?: boolean;
  /** The columns between tab stops. @default 4 */
  readonly tabSize?: number;
  /** What Tab inserts. @default the text's own first indent, or else two spaces */
  readonly indent?: string;
  /** A new line starts with the indent of the last, and one more after an opening bracket. @default true */
  readonly autoIndent?: boolean;
  /** Markdown's lists continue at Enter, nest with Tab, and keep their numbers in order. @default in Markdown */
  readonly smartLists?: boolean;
  /** The text can be searched, selected and copied, but not changed. @default false */
  readonly readOnly?: boolean;
  /** Shown while there is no text. @default none */
  readonly placeholder?: string;
}

/** The columns that the text asks for where nothing stretches it. */
const NATURAL_WIDTH = 60;
/** In a longer line only the current match is marked. */
const MAX_MARKED_LENGTH = 20_000;

/** Where each buffer was last scrolled to, for the next editor that shows it. */
const scrollPositions = new WeakMap<EditorBuffer, TextPosition>();

/** An editor for code and Markdown. A key costs the same in a text of any length. */
export function Editor(props: EditorProps): ReactNode {
  const {
    buffer,
    language,
    lineNumbers = true,
    softWrap = true,
    tabSize,
    indent,
    autoIndent = true,
    ...others
  } = props;
  const isMarkdown = /^(md|mdx|markdown)$/i.test(language ?? '');
  const { smartLists = isMarkdown, ownCaret = false, readOnly = false, ...more } = others;
  const { placeholder, 'aria-label': label, ...rest } = more;
  const takeCaret = useOwnCaret(buffer, ownCaret);
  const { root, ref, part, isFocused } = useWidget('Editor', rest, {
    focusable: true,
    'aria-role': 'textbox',
    accessibleName: label,
    accessibleValue: () => buffer.text,
    'aria-state': { multiline: true, readonly: readOnly, disabled: rest.disabled },
    onFocus: takeCaret,
    onKeyDown: (key) => typing.onKeyDown(key),
    onPaste: (event) => typing.onPaste(event),
  });
  // The buffer may be another while the focus stays.
  useLayoutEffect(() => void (isFocused && takeCaret()), [takeCaret]);
  const bar = useRef<DOMElement>(null);
  const isInBar = useFocusWithin(bar);
  const view = useTextView(buffer, {
    within: ref,
    isFocused,
    softWrap,
    tabSize,
    scrollProps: rest,
    defaultTop: scrollPositions.get(buffer),
  });
  const find = useFind(buffer, { within: ref, readOnly, isInBar });
  // Keys that the bar has no use for come on to the editor, and must not change its text.
  const keys = { within: ref, readOnly: readOnly || isInBar, language, indent, autoIndent, smartLists };
  const typing = useEditorKeys(buffer, keys);
  const mouse = useMouseSelection(buffer, view.positionAt);

  const { lines, caret, selection } = buffer;
  const { rows } = view;
  useLayoutEffect(() => {
    if (rows.length > 0) scrollPositions.set(buffer, { line: rows[0].line, column: rows[0].start });
  });

  const participants = withColors(useSyncExternalStore(buffer.watch, () => buffer.participants));
  const syntaxOf = useBufferHighlight(buffer, language, rows);
  const marks = usePartStyles(ref, { selection: { inverse: true }, match: MATCH, ...METADATA_STYLES }, rest.styles);
  const spansOf = (line: number): TextSpan[] => [
    ...((isMarkdown && metadataSpans(lines, line, marks)) || syntaxOf(line)),
    ...[
      ...(find.pattern && lines[line].length <= MAX_MARKED_LENGTH ? matchesIn(lines[line], line, find.pattern) : []),
    ].flatMap((match) => spansOfRange(match, line, marks.match)),
    ...participants.flatMap((participant) => spansOfParticipant(participant, line)),
    ...(isFocused ? spansOfRange(selection, line, marks.selection) : []),
  ];
  const isEmpty = lines.length === 1 && lines[0] === '';
  const cursor = isInBar ? undefined : view.cursor;
  const frame = useScrollerStyle(isFocused, rest);

  return (
    <Box {...root} defaultStyle={{ ...frame, ...root.defaultStyle }}>
      <Box
        height={view.countRows(useWindowSize().rows)}
        flexGrow={1}
        overflow="hidden"
        onWheel={view.onWheel}
        scrollsForWidget
        onDrag={mouse.onDrag}
        onMouseDown={(event) => {
          takeCaret();
          mouse.onMouseDown(event);
        }}
      >
        {lineNumbers && (
          <LineNumbers
            numbers={rows.map(({ line, start }) => (start === 0 ? line + 1 : undefined))}
            most={lines.length}
            current={isFocused ? caret.line + 1 : undefined}
            part={part}
          />
        )}
        <Canvas
          ref={view.ref}
          paint={view.painter(spansOf)}
          width={NATURAL_WIDTH}
          flexGrow={1}
          overflow="hidden"
          cursor={cursor}
          aria-label={[label, isEmpty ? placeholder : view.text].filter(Boolean).join(': ')}
        >
          {isEmpty && <Text {...part('placeholder', { color: 'text.muted', italic: true })}>{placeholder}</Text>}
          {participants.length > 0 && <NameTags participants={participants} rows={rows} ownRow={cursor?.y} />}
        </Canvas>
        <Scrollbar focused={isFocused} {...view.scrollbar} />
      </Box>
      <Box ref={bar} flexDirection="column" flexShrink={0}>
        {find.mode && <FindBar find={find} within={bar} part={part} />}
      </Box>
    </Box>
  );
}
