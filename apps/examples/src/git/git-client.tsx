import { basename } from 'node:path';
import { type ReactNode, useRef, useState } from 'react';
import { Box, Text, useActiveBindings, useApp, useFocusManager, useKeymap } from 'tessera-tui';
import { Badge, ContextMenu, KeyHelp, KeyHints, MenuBar, Panel, Spinner, useDialog } from 'tessera-tui/components';
import { keepPreviousData, useQuery, useQueryClient } from 'tessera-tui/state';
import { CommitDialog } from './commit-dialog.js';
import { DiffPane } from './diff-pane.js';
import { Branches, Changes, keyOf, Log } from './lists.js';
import type { Commit } from './log.js';
import { BRANCH, CHANGES, menusFor } from './menus.js';
import { type Piece, readPatch } from './patch.js';
import type { Repository } from './run-git.js';
import { type Branch, type Change, readStatus, type Status } from './status.js';
import { extra, main, type Perform, useActions } from './use-actions.js';

const ONCE = { retry: false, gcTime: 0 };
const POLLING = { ...ONCE, refetchInterval: 2000 };

/** The help bar, without the keys that every list has, so that those of git fit. */
function Hints(): ReactNode {
  const own = useActiveBindings().filter((each) => !each.isSecondary && !/^(list|scroll|context)/.test(each.action));
  return <KeyHints hints={own.map(({ keys, label = '' }) => ({ keys: keys[0], label }))} paddingX={1} flexShrink={0} />;
}

function Workspace({ repo, status }: { repo: Repository; status: Status }): ReactNode {
  const [{ list, isInDiff }, setPlace] = useState({ list: 'changes', isInDiff: false });
  const [highlighted, setChange] = useState<Change>();
  const [branch, setBranch] = useState<Branch>();
  const [commit, setCommit] = useState<Commit>();
  const [hunk, setHunk] = useState<Piece>();
  const [mode, setMode] = useState<'unified' | 'split'>('unified');
  const [showsAll, setShowsAll] = useState(false);
  const [running, setRunning] = useState(0);
  const [client, dialog, { focus }, { exit }] = [useQueryClient(), useDialog(), useFocusManager(), useApp()];

  const queue = useRef<Promise<unknown>>(Promise.resolve());
  const perform: Perform = (work) => {
    setRunning((count) => count + 1);
    queue.current = queue.current
      .then(work)
      .catch((error: Error) => void dialog.alert(error.message, { title: 'Git says' }))
      .then(() => client.invalidateQueries({ predicate: ({ queryKey }) => queryKey[0] !== 'log' }))
      .then(() => setRunning((count) => count - 1));
  };

  // A highlight is only reported for another item, and this one may have changed.
  const change =
    list === 'changes' ? status.changes.find((each) => highlighted && keyOf(each) === keyOf(highlighted)) : undefined;
  const tip = list === 'branches' ? status.branches.find(({ ref }) => ref === branch?.ref) : undefined;
  const hash = list === 'log' ? commit?.hash : undefined;
  const shown = change ?? tip?.hash ?? hash;
  const patch = useQuery({
    queryKey: ['patch', shown],
    queryFn: async ({ signal }) => ({
      id: change ? keyOf(change) : `${shown}`,
      pieces: shown ? await readPatch(repo, shown, signal) : [],
    }),
    ...(change ? POLLING : ONCE),
    placeholderData: keepPreviousData,
  });
  // A hunk that is on screen while git is at work may be gone from the file already.
  const isKnown = hunk && running === 0 && !patch.isPlaceholderData;
  useActions(repo, status, isInDiff ? (isKnown ? { change, hunk, hash } : {}) : { change, branch: tip, hash }, perform);
  useKeymap({
    'view.diff': main(['enter', 'right', 'l'], 'diff', !isInDiff, () => focus('diff')),
    'view.back': main(['escape', 'left', 'h'], 'back', isInDiff, () => focus(list)),
    'view.changes': extra('1', 'go to the changes', true, () => focus('changes')),
    'view.branches': extra('2', 'go to the branches', true, () => focus('branches')),
    'view.log': extra('3', 'go to the log', true, () => focus('log')),
    'view.all': extra('L', 'show or hide the log of all branches', true, () => setShowsAll(!showsAll)),
    quit: extra('q', 'quit', true, () => queue.current.then(() => exit())),
  });

  const side = (name: string) => ({
    flexBasis: 0,
    minHeight: 3,
    flexGrow: list === name ? 3 : name === 'branches' ? 1 : 2,
    onFocus: () => setPlace({ list: name, isInDiff: false }),
  });
  const rest = { flexGrow: 1, flexBasis: 0, onFocus: () => setPlace({ list, isInDiff: true }) };
  return (
    <Box flexDirection="column" flexGrow={1}>
      <Box flexShrink={0} columnGap={1} paddingRight={1}>
        <MenuBar items={menusFor(mode, setMode, showsAll)} flexGrow={1} />
        {running > 0 && <Spinner />}
        {status.operation && <Badge status="warning">{status.operation}</Badge>}
        <Text color="text.muted" wrap="truncate">{`${basename(repo.root)} on`}</Text>
        <Badge>{status.branch}</Badge>
      </Box>
      <Box flexGrow={1} flexBasis={0}>
        <Box flexDirection="column" width={list === 'log' && !isInDiff ? '55%' : '38%'} flexShrink={0}>
          <ContextMenu items={CHANGES} {...side('changes')}>
            <Panel title="1 Changes" flexGrow={1}>
              <Changes status={status} onHighlight={setChange} />
            </Panel>
          </ContextMenu>
          <ContextMenu items={BRANCH} {...side('branches')}>
            <Panel title="2 Branches" flexGrow={1}>
              <Branches status={status} onHighlight={setBranch} />
            </Panel>
          </ContextMenu>
          <Panel title="3 Log" {...side('log')}>
            <Log {...{ repo, status, showsAll }} onHighlight={setCommit} />
          </Panel>
        </Box>
        <Panel {...rest} title={list === 'changes' ? change?.area : 'Commit'} paddingX={0}>
          {patch.error && <Text color="error">{patch.error.message}</Text>}
          <DiffPane key={patch.data?.id} pieces={patch.data?.pieces} isActive={isInDiff} mode={mode} onHunk={setHunk} />
        </Panel>
      </Box>
      <Hints />
      <CommitDialog {...{ repo, status, perform }} />
    </Box>
  );
}

/** The changes, branches and log of a repository, beside the patch of what is highlighted. */
export function GitClient({ repo }: { repo: Repository }): ReactNode {
  const { data, error } = useQuery({ queryKey: ['status'], queryFn: () => readStatus(repo), ...POLLING });
  return (
    <>
      {error && <Text color="error">{error.message}</Text>}
      {data && <Workspace repo={repo} status={data} />}
      {data && <KeyHelp />}
    </>
  );
}
