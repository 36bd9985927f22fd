import { type ReactNode, useMemo, useState } from 'react';
import { Box, Text } from 'tessera-tui';
import { List, type ListItem, type ListItemState } from 'tessera-tui/components';
import { keepPreviousData, useQuery } from 'tessera-tui/state';
import { type Commit, readLog } from './log.js';
import type { Repository } from './run-git.js';
import { AREAS, type Branch, type Change, nameOf, type Status } from './status.js';

type ListOf<Item> = { status: Status; onHighlight: (item?: Item) => void };
const COLORS = { Conflicts: 'error', Unstaged: 'warning', Staged: 'success' };
const LANES = ['accent.primary', 'accent.secondary', 'success', 'warning', 'accent.tertiary', 'error'];
const FIRST_COMMITS = 100;

export const keyOf = ({ area, paths }: Change): string => `${area} ${paths[0]}`;

type Row = ListItem & { id: string; change?: Change };
const toRows = (changes: Change[]): Row[] =>
  AREAS.flatMap((area): Row[] => {
    const own = changes.filter((each) => each.area === area);
    const rows = own.map((change) => ({ id: keyOf(change), label: nameOf(change), change }));
    return rows.length > 0 ? [{ id: area, kind: 'header', label: `${area} (${rows.length})` }, ...rows] : [];
  });

export function Changes({ status, onHighlight }: ListOf<Change>): ReactNode {
  const items = useMemo(() => toRows(status.changes), [status.changes]);
  const draw = ({ change, label }: Row): ReactNode => (
    <Text wrap="truncate-middle" marginRight={1}>
      <Text color={change && COLORS[change.area]}>{change?.code}</Text> {label}
    </Text>
  );
  const list = { id: 'changes', items, renderItem: draw, empty: 'Nothing to commit', autoFocus: true, flexGrow: 1 };
  return <List {...list} getKey={({ id }) => id} onHighlight={(item) => onHighlight(item?.change)} />;
}

export function Branches({ status, onHighlight }: ListOf<Branch>): ReactNode {
  const describeItem = ({ name, track, isCurrent }: Branch): ListItem => ({
    label: name,
    hint: track,
    active: isCurrent,
  });
  const list = { id: 'branches', items: status.branches, describeItem, onHighlight, empty: 'No branches yet' };
  return <List {...list} getKey={({ ref }) => ref} flexGrow={1} />;
}

const drawCommit = ({ hash, graph, refs, subject, age }: Commit, { isFocused }: ListItemState): ReactNode => (
  <Box flexGrow={1} marginRight={1}>
    <Text wrap="truncate" flexShrink={0} maxWidth="60%">
      {graph.map((cells, at) => (
        <Text key={at} color={LANES[at % LANES.length]}>
          {cells}
        </Text>
      ))}
    </Text>
    {refs && (
      <Text color="warning" wrap="truncate" flexShrink={0} maxWidth="35%" marginRight={1}>
        {refs.replace('HEAD -> ', '')}
      </Text>
    )}
    <Text literal wrap="truncate" flexGrow={1} flexBasis={0}>
      {subject}
    </Text>
    {isFocused && <Text color="text.muted">{` ${age.replace(/ (mo|\w).*/, '$1')} ${hash.slice(0, 7)}`}</Text>}
  </Box>
);

/** It reads the newest commits, and four times as many whenever the view nears their end. */
export function Log({
  repo,
  status,
  showsAll,
  onHighlight,
}: ListOf<Commit> & { repo: Repository; showsAll: boolean }): ReactNode {
  const [count, setCount] = useState(FIRST_COMMITS);
  const tips = [status.head ?? [], showsAll ? ['--branches', '--remotes'] : []].flat();
  const {
    data = [],
    error,
    isPending,
  } = useQuery({
    queryKey: ['log', tips, count, status.branch, status.branches],
    queryFn: () => (tips.length > 0 ? readLog(repo, tips, count) : []),
    placeholderData: keepPreviousData,
    retry: false,
    gcTime: 0,
  });
  const onViewChange = ({ end }: { end: number }) => data.length === count && end > count - 20 && setCount(count * 4);
  const list = { id: 'log', items: data, renderItem: drawCommit, onHighlight, onViewChange, flexGrow: 1 };
  const empty = error?.message ?? (isPending ? '' : 'No commits yet');
  return <List {...list} empty={empty} getKey={({ hash }) => hash} describeItem={({ subject }) => subject} />;
}
