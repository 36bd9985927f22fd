/** A program of `apps/examples` that the welcome page starts. */
export interface Showcase {
  readonly name: string;
  readonly summary: string;
  readonly args?: string[];
  /** A file of the package to open. */
  readonly file?: string;
  /** It writes to its file, so it gets a copy. */
  readonly edits?: boolean;
  /** The option that names a file which it would otherwise make among the user's own. It gets a temporary one. */
  readonly scratchOption?: string;
  /** What it prints as it ends is its result. */
  readonly prints?: boolean;
}

export const SHOWCASES: Showcase[] = [
  { name: 'monitor', summary: 'This machine, in charts' },
  { name: 'chat', summary: 'An agent; Ctrl+C leaves', args: ['How should I retry a failed request?'] },
  { name: 'git', summary: 'Stage, diff and commit' },
  { name: 'files', summary: 'Folders, with previews' },
  { name: 'pager', summary: 'Page and search text', file: 'docs/tutorial.md' },
  { name: 'reader', summary: 'The manual, in Markdown', file: 'README.md' },
  { name: 'panes', summary: 'Shells side by side' },
  { name: 'picker', summary: 'Find a file by typing', prints: true },
  { name: 'editor', summary: 'Edit, with live preview', file: 'docs/tutorial.md', edits: true },
  {
    name: 'board',
    summary: 'Shared by SSH and web',
    args: ['--join', '--ssh', '0', '--web', '0'],
    scratchOption: '--host-key',
  },
];
