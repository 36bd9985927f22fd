import { useWidget, type WidgetProps } from '@tessera/components';
import { Box, Text, useIsScreenReaderEnabled, useStable, type WrapMode } from '@tessera/react';
import { mix, type Theme, useTheme } from '@tessera/theme';
import { type ReactNode, useMemo } from 'react';
import { Code } from '../code/code.js';
import { type DiffLook, type DiffPart, HunkView } from './hunk-view.js';
import { compareTexts, type DiffFile, readPatch } from './read-diff.js';

/** The props of `DiffView`. */
export interface DiffViewProps extends WidgetProps<DiffPart> {
  /** A unified patch of any number of files, as `git diff` writes it. Text that is not one shows as it is. */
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
  /** Shown when nothing differs. @default 'No changes' */
  readonly empty?: ReactNode;
}

function tintsOf(theme: Theme): DiffLook['tints'] {
  const [base, added, removed] = ['bg.base', 'success', 'error'].map((token) => theme.color(token));
  if (![base, added, removed].every((color) => color.startsWith('#'))) return undefined;
  const shades = (color: string): [string, string] => [mix(base, color, 0.12), mix(base, color, 0.3)];
  return { added: shades(added), removed: shades(removed) };
}

/** Cuts files down to a number of lines, and counts what is to be said about them. */
function summarise(files: readonly DiffFile[], maxLines: number) {
  let [room, highest] = [maxLines, 0];
  const shown = files.flatMap((file) => {
    const all = file.hunks.flatMap(({ lines }) => lines);
    const count = (wanted: string): number => all.filter(({ kind }) => kind === wanted).length;
    const hasRoom = room > 0;
    const hunks = file.hunks.flatMap((hunk) => {
      const lines = hunk.lines.slice(0, Math.max(room, 0));
      room -= hunk.lines.length;
      for (const { oldNumber = 0, newNumber = 0 } of lines) highest = Math.max(highest, oldNumber, newNumber);
      return lines.length > 0 ? { ...hunk, lines } : [];
    });
    return hasRoom ? { ...file, hunks, added: count('added'), removed: count('removed') } : [];
  });
  return { shown, hidden: Math.max(0, -room), highest };
}

/** The changes in a patch or between two texts, with the words that differ marked. */
export function DiffView(props: DiffViewProps): ReactNode {
  const { patch, before = '', after = '', context = 3, maxLines = 2000, empty = 'No changes', ...looks } = props;
  const { mode, language, lineNumbers = true, wrap = 'wrap', ...rest } = looks;
  const { root, part } = useWidget('DiffView', rest, { defaultStyle: { flexDirection: 'column', gap: 1 } });
  const files = useMemo(
    () => (patch === undefined ? compareTexts(before, after, Math.max(0, Math.floor(context) || 0)) : readPatch(patch)),
    [patch, before, after, context],
  );
  const limit = Math.max(1, Math.floor(maxLines) || 1);
  const { shown, hidden, highest } = useMemo(() => summarise(files ?? [], limit), [files, limit]);
  const isSpoken = useIsScreenReaderEnabled();
  const settings = useStable({
    isSplit: mode === 'split' && !isSpoken,
    language,
    wrap,
    digits: lineNumbers ? String(highest).length : 0,
    tints: tintsOf(useTheme()),
    styles: rest.styles,
  });
  const look = useMemo(() => ({ ...settings, part }), [settings]);
  const note = part('note', { color: 'text.muted' });

  return (
    <Box {...root}>
      {files === undefined && <Code language="diff">{patch}</Code>}
      {files?.length === 0 && (typeof empty === 'string' ? <Text {...note}>{empty}</Text> : empty)}
      {shown.map(({ title, note: remark, hunks, added, removed }, index) => (
        <Box key={index} flexDirection="column">
          {title !== '' && (
            <Text literal>
              <Text {...part('file', { bold: true })}>{title}</Text>
              {added > 0 && <Text color="success">{` +${added}`}</Text>}
              {removed > 0 && <Text color="error">{` -${removed}`}</Text>}
              {remark !== '' && <Text {...note}>{` ${remark}`}</Text>}
            </Text>
          )}
          {hunks.map((hunk, at) => (
            <HunkView key={at} hunk={hunk} look={look} />
          ))}
        </Box>
      ))}
      {hidden > 0 && <Text {...note}>{`… ${hidden} more ${hidden === 1 ? 'line' : 'lines'}`}</Text>}
    </Box>
  );
}
