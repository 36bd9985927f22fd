import { basename, dirname } from 'node:path';
import { type ReactNode, useRef, useState } from 'react';
import { Box, type DOMElement, useApp, useFocusManager, useKeymap } from 'tessera-tui';
import { type FileEntry, FileTree, KeyHelp, KeyHints, Panel } from 'tessera-tui/components';
import { PathTitle, PreviewPane } from './preview-pane.js';

/** A folder's tree beside a preview of the selected file. */
export function Browser({ folder, selected = '' }: { folder: string; selected?: string }): ReactNode {
  const [{ root, cameFrom }, setPlace] = useState({ root: folder, cameFrom: selected });
  const [entry, setEntry] = useState<FileEntry>();
  const [showHidden, setShowHidden] = useState(false);
  const [reloads, setReloads] = useState(0);
  const tree = useRef<DOMElement>(null);
  const { focus, activeId } = useFocusManager();
  const { exit } = useApp();

  const goUp = (): void => setPlace({ root: dirname(root), cameFrom: basename(root) });
  const goDown = (): void => entry && setPlace({ root: entry.path, cameFrom: '' });
  useKeymap(
    {
      'files.back': {
        keys: ['escape', 'left', 'h'],
        label: 'back',
        enabled: activeId === 'preview',
        run: () => tree.current?.focus(),
      },
      'files.quit': { keys: 'q', label: 'quit', run: () => exit() },
      'files.hidden': {
        keys: '.',
        label: 'hidden',
        description: 'show or hide dotfiles',
        run: () => setShowHidden(!showHidden),
      },
      'files.reload': { keys: 'r', description: 'reload', run: () => setReloads(reloads + 1) },
      'files.up': { keys: '<', description: 'go to the parent folder', run: goUp },
      'files.down': { keys: '>', description: 'go into the folder', enabled: entry?.kind === 'directory', run: goDown },
    },
    { isActive: activeId !== 'search' },
  );

  return (
    <Box flexDirection="column" flexGrow={1}>
      <Box flexGrow={1} flexBasis={0}>
        <Panel title={<PathTitle path={basename(root) || root} />} width="32%" minWidth={24} maxWidth={48} paddingX={0}>
          <FileTree
            ref={tree}
            root={root}
            defaultSelected={cameFrom}
            showHidden={showHidden}
            reloadKey={reloads}
            onHighlight={setEntry}
            onActivate={() => focus('preview')}
            searchable
            inputProps={{ id: 'search' }}
            autoFocus
          />
        </Panel>
        <PreviewPane entry={entry} reloadKey={reloads} />
      </Box>
      <KeyHints paddingX={1} />
      <KeyHelp />
    </Box>
  );
}
