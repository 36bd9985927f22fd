import type { Widget } from '@tessera/components';
import { Box, type BoxProps, type DOMElement, type Style, Text, useIsInView, type WrapMode } from '@tessera/react';
import { memo, type ReactNode, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { renderSpans } from '../code/code-spans.js';
import { useHighlight } from '../code/use-highlight.js';
import { type ColumnRange, changedWords, pairLines } from './pair-lines.js';
import type { DiffHunk, DiffLine, PassageLine } from './sections.js';

type Change = 'added' | 'removed';

/** The parts of `DiffView`. */
export type DiffPart =
  DiffLine['kind'] | PassageLine['kind'] | `${Change}Word` | 'file' | 'hunk' | 'gutter' | 'note' | 'divider';

/** What all the hunks of one `DiffView` share. */
export interface DiffLook {
  readonly part: Widget<DiffPart>['part'];
  readonly isSplit: boolean;
  readonly isLazy: boolean;
  readonly language: string | undefined;
  readonly wrap: WrapMode;
  /** The width of line numbers, or 0 for none. */
  readonly digits: number;
  /** The window's width, which the view's seldom exceeds. */
  readonly columns: number;
  /** The backgrounds of a changed line and of its changed words, where the theme's colours can be mixed. */
  readonly tints: Readonly<Record<Change, readonly [string, string]>> | undefined;
}

/** The rows that a lazy hunk draws at first. Each time that the view gets past them, it draws four times as many. */
const FIRST_ROWS = 64;
const COLORS = { context: undefined, removed: 'error', added: 'success' };
const HALF: Style = { flexGrow: 1, flexBasis: 0, minWidth: 0 };
const OLD_SIDE: BoxProps = { ...HALF, selectionColumn: 'old' };
const NEW_SIDE: BoxProps = { ...HALF, selectionColumn: 'new' };
const DIVIDER: Style = {
  borderStyle: 'single',
  borderColor: 'border.unfocused',
  borderTop: false,
  borderRight: false,
  borderBottom: false,
};

type Pair = ReturnType<typeof pairLines>[number];

/** Gives the changed words of a line. They are only worked out for the lines that are drawn. */
function markWords(pairs: readonly Pair[]): (line: DiffLine) => ColumnRange[] {
  const pairOf = new Map(pairs.flatMap((pair) => pair.map((line) => [line, pair] as const)));
  const words = new Map<DiffLine, ColumnRange[]>();
  return (line) => {
    const [before, after] = pairOf.get(line) ?? [];
    if (before && after && !words.has(line)) {
      const [removed, added] = changedWords(before.text, after.text);
      words.set(before, removed).set(after, added);
    }
    return words.get(line) ?? [];
  };
}

/** Holds the place of rows that are not drawn yet. */
function Undrawn({ rows, onSeen }: { rows: number; onSeen: () => void }): ReactNode {
  const ref = useRef<DOMElement>(null);
  const isInView = useIsInView(ref);
  useLayoutEffect(() => {
    if (isInView) onSeen();
  }, [isInView]);
  return <Box ref={ref} height={rows} flexShrink={0} />;
}

/** The old and the new text, which are highlighted apart, and the index of each line in the last one that has it. */
function splitSides(lines: readonly DiffLine[]): { sides: string[][]; places: Map<DiffLine, number> } {
  const sides: string[][] = [[], []];
  const places = new Map<DiffLine, number>();
  for (const line of lines) {
    if (line.kind !== 'added') places.set(line, sides[0].push(line.text) - 1);
    if (line.kind !== 'removed') places.set(line, sides[1].push(line.text) - 1);
  }
  return { sides, places };
}

function Hunk({ hunk: { header, lines }, look }: { hunk: DiffHunk; look: DiffLook }): ReactNode {
  const { part, digits, tints } = look;
  const pairs = useMemo(() => pairLines(lines), [lines]);
  const wordsOf = useMemo(() => markWords(pairs), [pairs]);
  const [reach, setReach] = useState(FIRST_ROWS);
  const rows = (look.isSplit ? pairs : lines).length;
  const drawn = look.isLazy ? Math.min(reach, rows) : rows;
  const { sides, places } = useMemo(() => splitSides(lines), [lines]);
  const ref = useRef<DOMElement>(null);
  const oldSpans = useHighlight(() => ref.current, sides[0], look.language);
  const newSpans = useHighlight(() => ref.current, sides[1], look.language);

  function renderText(line: DiffLine): ReactNode {
    const { kind, text } = line;
    // Without a tint, it is the colour of the text that tells a changed line.
    const isColored = kind === 'context' || tints;
    const spans = isColored ? (kind === 'removed' ? oldSpans : newSpans)(places.get(line) ?? 0) : [];
    if (kind === 'context') return renderSpans(text, spans);
    const style = tints ? { backgroundColor: tints[kind][1], bold: true } : { inverse: true };
    const stretches = wordsOf(line);
    return [
      ...stretches.map(([start, end], index) => (
        <Text key={`word ${start}`}>
          {renderSpans(text, spans, stretches[index - 1]?.[1], start)}
          <Text {...part(`${kind}Word`, style)}>{renderSpans(text, spans, start, end)}</Text>
        </Text>
      )),
      ...renderSpans(text, spans, stretches.at(-1)?.[1] ?? 0),
    ];
  }

  function renderLine(
    line: DiffLine | undefined,
    numbers: (number | undefined)[],
    key: number,
    box?: BoxProps,
  ): ReactNode {
    if (!line) return <Box key={key} {...box} />;
    const { kind } = line;
    const gutter = line.signs.length + 1 + (digits > 0 ? numbers.length * (digits + 1) : 0);
    const room = (look.isSplit ? Math.floor((look.columns - 1) / 2) : look.columns) - gutter;
    // A first word that moved down whole would leave only its indent beside the sign, which reads as an empty line.
    const isCrowded = (/^\s+\S+/.exec(line.text)?.[0].length ?? 0) > room;
    const style = kind === 'context' ? {} : tints ? { backgroundColor: tints[kind][0] } : { color: COLORS[kind] };
    return (
      <Box key={key} {...box} {...part(kind, style)}>
        {digits > 0 && (
          <Text aria-hidden {...part('gutter', { color: 'code.line_number', flexShrink: 0, selectable: false })}>
            {numbers.map((number) => `${String(number ?? '').padStart(digits)} `).join('')}
          </Text>
        )}
        <Text aria-hidden={kind === 'context'} aria-label={kind} color={COLORS[kind]} flexShrink={0} selectable={false}>
          {`${line.signs} `}
        </Text>
        <Text literal wrap={look.wrap === 'wrap' && isCrowded ? 'hard' : look.wrap}>
          {renderText(line)}
          {line.note && (
            <Text {...part('note', { color: 'text.muted', italic: true, selectable: false })}>{` (${line.note})`}</Text>
          )}
        </Text>
      </Box>
    );
  }

  return (
    <Box ref={ref} flexDirection="column">
      <Text {...part('hunk', { color: 'text.muted', wrap: look.wrap })} literal>
        {header}
      </Text>
      {look.isSplit
        ? pairs.slice(0, drawn).map(([before, after], index) => (
            <Box key={index}>
              {renderLine(before, [before?.oldNumber], 0, OLD_SIDE)}
              <Box {...part('divider', DIVIDER)} />
              {renderLine(after, [after?.newNumber], 1, NEW_SIDE)}
            </Box>
          ))
        : lines.slice(0, drawn).map((line, index) => renderLine(line, [line.oldNumber, line.newNumber], index))}
      {drawn < rows && <Undrawn key={drawn} rows={rows - drawn} onSeen={() => setReach(drawn * 4)} />}
    </Box>
  );
}

/** A hunk, in one column or two. */
export const HunkView = memo(Hunk);
