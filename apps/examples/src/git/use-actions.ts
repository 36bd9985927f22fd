import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { readFile, unlink } from 'node:fs/promises';
import { type KeyAction, type Keys, useApp, useKeymap } from 'tessera-tui';
import { useDialog, useToast } from 'tessera-tui/components';
import { applyHunk, type Piece } from './patch.js';
import { findProgram, type Repository, toBytes, toText } from './run-git.js';
import { type Branch, type Change, nameOf, type Status } from './status.js';

/** Runs work after all earlier work, shows its error, and reads the repository anew. */
export type Perform = (work: () => Promise<unknown>) => void;
/** What the keys act on. In the diff it is the `hunk`, and nothing while that is not known. */
export type Target = Readonly<{ change?: Change; hunk?: Piece; branch?: Branch; hash?: string }>;

/** An action that is only in the menus and the help, and one that is in the help bar too. It holds if `when` is truthy. */
export function extra(keys: Keys, description: string, when: unknown, run: () => unknown): KeyAction {
  return { keys, description, enabled: Boolean(when), run };
}
export const main: typeof extra = (keys, label, when, run) => ({ ...extra(keys, label, when, run), label });

/** The sides of a conflict. A rebase turns them round: it is "theirs" that has the user's own work. */
const SIDES = {
  ours: { lacksFile: ['DU', 'UA', 'DD'], inRebase: 'what you are rebasing onto, without your commit' },
  theirs: { lacksFile: ['UD', 'AU', 'DD'], inRebase: 'your commit that is being rebased' },
};

/** Binds all that changes the repository, but for commits. Whatever loses work asks first. */
export function useActions(repo: Repository, status: Status, target: Target, perform: Perform): void {
  const { change, hunk, branch, hash } = target;
  const { operation = '', changes } = status;
  const [dialog, toast, { suspendTerminal }] = [useDialog(), useToast(), useApp()];
  const git = (...args: string[]): void => perform(() => repo.git(args));
  const lendTerminal = (work: () => void | Promise<void>): void => perform(() => suspendTerminal(work));
  const ask = async (question: string, okLabel: string, then: () => void): Promise<unknown> =>
    (await dialog.confirm(question, { okLabel, cancelLabel: 'Cancel', danger: true })) && then();
  const onFiles = (files: Change[], ...args: string[]): void => {
    const input = files.flatMap(({ paths }) => paths.map((path) => `:(literal)${path}\0`)).join('');
    perform(() => repo.git([...args, '--pathspec-from-file=-', '--pathspec-file-nul'], { input }));
  };
  const onDisk = ({ paths }: Change): Buffer => Buffer.from(`${toBytes(repo.root)}/${paths[0]}`, 'latin1');
  const [staged, unstaged] = ['Staged', 'Unstaged'].map((area) => changes.filter((each) => each.area === area));
  const [area, file, other] = [change?.area, change as Change, branch?.isCurrent ? undefined : branch];

  const toggle = async (): Promise<unknown> => {
    if (hunk?.file) return perform(() => applyHunk(repo, hunk, area === 'Staged' ? ['--cached', '-R'] : ['--cached']));
    if (area === 'Staged') return onFiles([file], 'reset', '-q');
    const text = area === 'Conflicts' ? await readFile(onDisk(file), 'latin1').catch(() => '') : '';
    if (!/^(<{7}|>{7}) /m.test(text)) return onFiles([file], 'add');
    return ask(`${nameOf(file)} still has conflict markers.`, 'Stage it anyway', () => onFiles([file], 'add'));
  };
  const discard = (): void => {
    if (hunk?.file) perform(() => applyHunk(repo, hunk, ['-R']));
    else if (file.code === '?') perform(() => unlink(onDisk(file)));
    else if (file.code === 'D' && existsSync(onDisk(file))) toast.push('A folder is in its place.');
    else onFiles([file], ...(file.code === 'A' ? ['rm', '-f'] : ['restore']));
  };
  const askToDiscard = () => {
    const what = hunk?.file ? 'this hunk of' : /[?A]/.test(file.code) ? 'the new file' : 'all unstaged changes to';
    return ask(`Discard ${what} ${nameOf(file)}? This cannot be undone.`, 'Discard', discard);
  };
  const take = (side: keyof typeof SIDES) => () => {
    const whose = operation === 'rebase' ? `${side} (${SIDES[side].inRebase})` : side;
    if (SIDES[side].lacksFile.includes(file.code))
      return ask(`Delete ${nameOf(file)}, which is not in ${whose}?`, 'Delete', () => onFiles([file], 'rm', '-f'));
    return ask(`Replace all of ${nameOf(file)} with ${whose}?`, 'Replace', () =>
      onFiles([file], 'checkout', `--${side}`),
    );
  };
  const edit = (): void => {
    const [program, ...args] = (process.env.VISUAL || process.env.EDITOR || 'vi').trim().split(/\s+/);
    lendTerminal(() => {
      const { error } = spawnSync(findProgram(program), [...args, onDisk(file).toString()], { stdio: 'inherit' });
      if (error) throw error;
    });
  };
  const create = async (): Promise<void> => {
    const name = await dialog.prompt('Name of the new branch');
    if (name) git('switch', '--no-overwrite-ignore', `--create=${name}`, ...[hash ?? branch?.ref ?? []].flat());
  };
  const { ref = '', name = '' } = other ?? {};
  const local = /^refs\/heads\/(.*)/.exec(ref)?.[1] ?? '';
  const go = () => git('switch', '--no-overwrite-ignore', ...(local ? ['--', local] : ['--track', ref]));
  const leave = () => ask('Commits that are only on this detached HEAD will be left behind.', 'Switch', go);
  const remove = async (): Promise<void> => {
    const count = toText(await repo.git(['rev-list', '--count', `${status.head ?? ref}..${ref}`, '--'])).trim();
    const question = `Delete ${name}? Its commits that are not in ${status.branch}: ${status.head ? count : 'all'}.`;
    void ask(question, 'Delete', () => git('branch', '-D', '--', local));
  };
  // Git or ssh may ask for a password.
  const remote = (name: string) => () =>
    lendTerminal(() => repo.git([name]).then(() => void toast.push(`${name}: done`)));
  const abort = () => ask(`Abort the ${operation}, and lose its changes?`, 'Abort', () => git(operation, '--abort'));
  const verb = area === 'Staged' ? 'unstage' : area === 'Conflicts' ? 'mark resolved' : 'stage';
  useKeymap({
    'changes.toggle': main('space', hunk?.file ? `${verb} hunk` : verb, change, toggle),
    'changes.discard': main('d', 'discard', area === 'Unstaged', askToDiscard),
    'changes.ours': main('o', 'take ours', area === 'Conflicts', take('ours')),
    'changes.theirs': main('t', 'take theirs', area === 'Conflicts', take('theirs')),
    'changes.edit': extra('e', 'open in your editor', change, edit),
    'changes.stageAll': extra('a', 'stage all', unstaged.length, () => onFiles(unstaged, 'add')),
    'changes.unstageAll': extra('u', 'unstage all', staged.length, () => onFiles(staged, 'reset', '-q')),
    'branch.switch': main('space', 'switch', other, status.branch === '(detached)' ? leave : go),
    'branch.merge': main('m', 'merge', other, () => git('merge', '--no-overwrite-ignore', '--no-edit', '--', name)),
    'branch.delete': main('d', 'delete', local, () => perform(remove)),
    'branch.new': extra('b', 'new branch', true, create),
    'repository.continue': extra('C', `continue the ${operation}`, operation, () => git(operation, '--continue')),
    'repository.abort': extra('X', `abort the ${operation}`, operation, abort),
    'repository.fetch': extra('f', 'fetch', true, remote('fetch')),
    'repository.pull': extra('F', 'pull', true, remote('pull')),
    'repository.push': extra('P', 'push', true, remote('push')),
  });
}
