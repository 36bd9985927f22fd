import { useWidget, type WidgetProps } from '@tessera/components';
import { Box, Text, useIsScreenReaderEnabled, useStable, useWindowSize, type WrapMode } from '@tessera/react';
import { mix, type Theme, useTheme } from '@tessera/theme';
import { type ReactNode, useMemo } from 'react';
import { type DiffLook, type DiffPart, HunkView } from './hunk-view.js';
import { PassageView } from './passage-view.js';
import { compareTexts, readPatch } from './read-diff.js';
import type { DiffHunk, DiffSection, Passage } from './sections.js';

/** The props of `DiffView`. */
export interface DiffViewProps extends WidgetProps<DiffPart> {
  /** A patch of any number of files and commits, from git or `diff -u`. What is not understood shows as it is. */
  readonly patch?: string;
  /** The old text, in place of `patch`. @default '' */
  readonly before?: string;
  /** The new text, in place of `patch`. @default '' */
  readonly after?: string;
  /** One column, or the old text beside the new. @default 'unified' */
  readonly mode?: 'unified' | 'split';
  /** The unchanged lines around each change between two texts. `Infinity` shows them all. @default 3 */
  readonly context?: number;
  /** The language to highlight, as for `Code`. @default plain */
  readonly language?: string;
  /** Numbers the lines. @default true */
  readonly lineNumbers?: boolean;
  /** What happens to a line that is too long, as for `Text`. @default 'wrap' */
  readonly wrap?: WrapMode;
  /** The most lines to show. A last row counts the rest. @default 2000 */
  readonly maxLines?: number;
  /** Draws the rest of a long hunk only as it is scrolled to, so that it opens sooner. Until then, each line counts as one row. @default false */
  readonly lazy?: boolean;
  /** Shown when nothing differs. @default 'No changes' */
  readonly empty?: ReactNode;
}

function tintsOf(theme: Theme): DiffLook['tints'] {
  // The default theme has these once it knows the terminal's background.
  const own = ['added', 'added_word', 'removed', 'removed_word'].map((name) => theme.tokens[`bg.diff_${name}`]);
  if (own.every(Boolean)) return { added: [own[0], own[1]], removed: [own[2], own[3]] };
  const [base, added, removed] = ['bg.base', 'success', 'error'].map((token) => theme.color(token));
  if (![base, added, removed].every((color) => color.startsWith('#'))) return undefined;
  const shades = (color: string): [string, string] => [mix(base, color, 0.12), mix(base, color, 0.3)];
  return { added: shades(added), removed: shades(removed) };
}

const isHunk = (hunk: DiffHunk | Passage): hunk is DiffHunk => hunk.header !== undefined;

const counted = (count: number, noun: string): string[] =>
  count > 0 ? [`${count} more ${noun}${count === 1 ? '' : 's'}`] : [];

/** Cuts sections down to a number of lines, and counts what is to be said about them. */
function summarise(sections: readonly DiffSection[], maxLines: number) {
  let [room, highest, hiddenFiles] = [maxLines, 0, 0];
  const cut = <Hunk extends DiffHunk | Passage>(hunk: Hunk): Hunk[] => {
    const lines = hunk.lines.slice(0, Math.max(room, 0));
    room -= hunk.lines.length;
    return lines.length > 0 ? [{ ...hunk, lines }] : [];
  };
  const shown = sections.flatMap((section) => {
    // A count that left out a hunk that was not understood would be wrong.
    const all = section.hunks.every(isHunk) ? section.hunks.flatMap(({ lines }) => lines) : [];
    const count = (wanted: string): number => all.filter(({ kind }) => kind === wanted).length;
    const hasRoom = room > 0;
    const hunks = section.hunks.flatMap(cut);
    for (const { oldNumber = 0, newNumber = 0 } of hunks.filter(isHunk).flatMap(({ lines }) => lines))
      highest = Math.max(highest, oldNumber, newNumber);
    if (!hasRoom && section.title !== '') hiddenFiles++;
    return hasRoom ? { ...section, hunks, added: count('added'), removed: count('removed') } : [];
  });
  return { shown, hidden: [...counted(-room, 'line'), ...counted(hiddenFiles, 'file')].join(', '), highest };
}

/** The changes in a patch or between two texts, with the words that differ marked. */
export function DiffView(props: DiffViewProps): ReactNode {
  const { patch, before = '', after = '', context = 3, maxLines = 2000, empty = 'No changes', ...looks } = props;
  const { mode, language, lineNumbers = true, wrap = 'wrap', lazy = false, ...rest } = looks;
  const { root, part } = useWidget('DiffView', rest, {
    accessibleRole: 'document',
    defaultStyle: { flexDirection: 'column', gap: 1 },
  });
  const sections = useMemo(
    () => (patch === undefined ? compareTexts(before, after, Math.max(0, Math.floor(context) || 0)) : readPatch(patch)),
    [patch, before, after, context],
  );
  const limit = Math.max(1, Math.floor(maxLines) || 1);
  const { shown, hidden, highest } = useMemo(() => summarise(sections, limit), [sections, limit]);
  const isSpoken = useIsScreenReaderEnabled();
  const settings = useStable({
    isSplit: mode === 'split' && !isSpoken,
    isLazy: lazy && !isSpoken,
    language,
    wrap,
    digits: lineNumbers ? String(highest).length : 0,
    columns: useWindowSize().columns,
    tints: tintsOf(useTheme()),
    styles: rest.styles,
  });
  const look = useMemo(() => ({ ...settings, part }), [settings]);
  const note = part('note', { color: 'text.muted' });

  return (
    <Box {...root}>
      {sections.length === 0 && (typeof empty === 'string' ? <Text {...note}>{empty}</Text> : empty)}
      {shown.map(({ title, note: remark, hunks, added, removed }, index) => (
        <Box key={index} flexDirection="column">
          {title !== '' && (
            <Box flexWrap="wrap" columnGap={1}>
              <Text literal {...part('file', { bold: true })}>
                {title}
              </Text>
              {added + removed > 0 && (
                <Box columnGap={1}>
                  {added > 0 && <Text color="success">{`+${added}`}</Text>}
                  {removed > 0 && <Text color="error">{`-${removed}`}</Text>}
                </Box>
              )}
              {remark !== '' && <Text {...note}>{remark}</Text>}
            </Box>
          )}
          {hunks.map((hunk, at) =>
            isHunk(hunk) ? (
              <HunkView key={at} hunk={hunk} look={look} />
            ) : (
              <PassageView key={at} passage={hunk} look={look} />
            ),
          )}
        </Box>
      ))}
      {hidden !== '' && <Text {...note}>{`… ${hidden}`}</Text>}
    </Box>
  );
}
