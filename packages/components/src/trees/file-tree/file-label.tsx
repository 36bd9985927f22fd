import { Box, Text } from '@tessera/react';
import type { ReactNode } from 'react';
import { highlight } from '../../search/matching/highlight.js';
import type { Widget } from '../../widget/use-widget.js';
import type { TreeItemState } from '../tree/tree-view.js';
import type { FileKind, FileNode } from './file-entry.js';
import type { StatusOf } from './git-status.js';

/** The parts of a `FileTree`'s row. */
export type FileLabelPart = FileKind | 'icon' | 'match' | 'note' | 'error' | 'status' | 'ignored';

interface FileLabelProps {
  readonly node: FileNode;
  readonly state: TreeItemState;
  readonly part: Widget<FileLabelPart>['part'];
  readonly icons: Partial<Record<FileKind, string>> | undefined;
  readonly statusOf: StatusOf | undefined;
}

const BADGES = {
  modified: ['M', 'warning'],
  added: ['A', 'success'],
  deleted: ['D', 'error'],
  renamed: ['R', 'info'],
  conflicted: ['!', 'error'],
  untracked: ['?', 'success'],
  changed: ['•', 'warning'],
} as const;

const COLORS = { directory: 'accent.secondary', symlink: 'accent.tertiary', other: 'warning', file: undefined };
const MUTED = { color: 'text.muted', bold: false };

/** `literal` shows all the controls but these two, which would break the row. */
const onOneLine = (name: string): string => name.replaceAll('\n', '␊').replaceAll('\t', '␉');

/** An entry's name, what there is to say about it, and git's letter for it at the right edge. */
export function FileLabel({ node, state, part, icons, statusOf }: FileLabelProps): ReactNode {
  const { entry, label, target, problem, ranges = [] } = node;
  if (entry === undefined) return <Text {...part('note', { ...MUTED, wrap: 'truncate' })}>{label}</Text>;
  const status = statusOf?.(entry.relativePath);
  const isIgnored = status === 'ignored';
  const color = isIgnored ? 'text.muted' : COLORS[entry.kind];
  const icon = icons?.[entry.kind];
  return (
    <>
      <Text wrap="truncate" flexGrow={1} literal>
        {icon && <Text {...part('icon')}>{icon} </Text>}
        <Text {...part([entry.kind, isIgnored && 'ignored'], state.isSelected ? undefined : { color })}>
          {highlight(onOneLine(label), ranges, part('match', { bold: true, underline: true }))}
          {entry.kind === 'directory' && '/'}
        </Text>
        {problem && <Text {...part('error', { color: 'error', bold: false })}> {problem}</Text>}
        {state.note}
        {target !== undefined && <Text {...part('note', MUTED)}> → {onOneLine(target)}</Text>}
      </Text>
      {status !== undefined && !isIgnored && (
        <Box flexShrink={0} paddingX={1} selectable={false}>
          <Text {...part('status', { color: BADGES[status][1] })} aria-label={status}>
            {BADGES[status][0]}
          </Text>
        </Box>
      )}
    </>
  );
}
