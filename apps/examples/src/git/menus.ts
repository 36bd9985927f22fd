import type { MenuBarItem, MenuItem } from 'tessera-tui/components';

/** Items for the actions of one group, from their labels by name. */
const items = (group: string, labels: Record<string, string>): MenuItem[] =>
  Object.entries(labels).map(([name, label]) => ({ label, keyAction: `${group}.${name}` }));
const LINE: MenuItem = { kind: 'spacer' };

export const CHANGES: MenuItem[] = [
  ...items('changes', { toggle: 'Stage or unstage', discard: 'Discard…', edit: 'Open in your editor' }),
  { label: 'Resolve with', submenu: items('changes', { ours: 'Ours…', theirs: 'Theirs…' }) },
  LINE,
  ...items('changes', { stageAll: 'Stage all', unstageAll: 'Unstage all', commit: 'Commit…', amend: 'Amend…' }),
];
export const BRANCH = items('branch', { switch: 'Switch to it', merge: 'Merge it', new: 'New…', delete: 'Delete…' });

export function menusFor(mode: string, setMode: (mode: 'unified' | 'split') => void, showsAll: boolean): MenuBarItem[] {
  const radio = (label: string, value: 'unified' | 'split') => ({
    label,
    radio: true,
    checked: mode === value,
    onChoose: () => setMode(value),
  });
  const remote = items('repository', { fetch: 'Fetch', pull: 'Pull', push: 'Push' });
  const merge = items('repository', { continue: 'Continue', abort: 'Abort…' });
  const diff = { label: 'Diff', submenu: [radio('One column', 'unified'), radio('Side by side', 'split')] };
  return [
    { label: 'Repository', submenu: [...remote, ...merge, LINE, { label: 'Quit', keyAction: 'quit' }] },
    { label: 'Changes', submenu: CHANGES },
    { label: 'Branch', submenu: BRANCH },
    { label: 'View', submenu: [diff, { label: 'Log of all branches', checked: showsAll, keyAction: 'view.all' }] },
    { label: 'Help', submenu: [{ label: 'Keys', keyAction: 'keyHelp.open' }] },
  ];
}
