import { readFile } from 'node:fs/promises';
import { type ReactNode, useState } from 'react';
import { useKeymap } from 'tessera-tui';
import { KeyHints, Modal, TextArea } from 'tessera-tui/components';
import { useQuery } from 'tessera-tui/state';
import { type Repository, toBytes, toText } from './run-git.js';
import type { Status } from './status.js';
import { extra, main, type Perform } from './use-actions.js';

/** Asks for a message, and commits. The message is kept until a commit has been made with it. */
export function CommitDialog({
  repo,
  status,
  perform,
}: {
  repo: Repository;
  status: Status;
  perform: Perform;
}): ReactNode {
  const [mode, setMode] = useState<'Commit' | 'Amend'>();
  const [drafts, setDrafts] = useState<Record<string, string | undefined>>({});
  // A message that was meant to amend one commit must not replace that of a later one.
  const draft = mode === 'Amend' ? `${status.head}` : 'new';
  const suggest = async (): Promise<string> =>
    mode === 'Amend'
      ? toText(await repo.git(['log', '-1', '--format=%B', '--no-show-signature', '--encoding=UTF-8']))
      : (await readFile(`${repo.gitDir}/MERGE_MSG`, 'utf8').catch(() => '')).replace(/^#.*\n/gm, '');
  const { data: suggested = '' } = useQuery({ queryKey: ['message', mode, draft], queryFn: suggest, gcTime: 0 });
  useKeymap({
    'changes.commit': main('c', 'commit', true, () => setMode('Commit')),
    'changes.amend': extra('A', 'amend the last commit', status.head, () => setMode('Amend')),
  });
  if (!mode) return null;
  const write = (text?: string): void => setDrafts((old) => ({ ...old, [draft]: text }));
  const submit = (message: string): void => {
    const args = ['commit', '--cleanup=whitespace', '--file=-', ...(mode === 'Amend' ? ['--amend'] : [])];
    setMode(undefined);
    perform(() => repo.git(args, { input: toBytes(message) }).then(() => write()));
  };
  const title = `${mode} on ${status.branch}: ${status.changes.filter(({ area }) => area === 'Staged').length} staged`;
  const value = drafts[draft] ?? suggested.trim();
  return (
    <Modal title={title} width={80} gap={1} onClose={() => setMode(undefined)}>
      <TextArea
        value={value}
        placeholder="Message"
        minRows={5}
        submitOnEnter={false}
        onChange={write}
        onSubmit={submit}
      />
      <KeyHints />
    </Modal>
  );
}
