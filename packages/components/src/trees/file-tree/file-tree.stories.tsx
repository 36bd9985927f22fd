import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { type ReactNode, useLayoutEffect, useState } from 'react';
import { FileTree, type FileTreeProps } from 'tessera-tui/components';
import type { Meta, StoryObj } from 'tessera-tui/testing';

const FILES = [
  'docs/layout.md',
  'docs/themes.md',
  'src/layout/grid.ts',
  'src/layout/layout.ts',
  'src/app.tsx',
  'src/index.ts',
  'src/theme.ts',
  '.editorconfig',
  'package.json',
  'README.md',
];

/** Shows a small project in a temporary folder, which lasts only as long as the story. */
function SampleProject(props: FileTreeProps): ReactNode {
  const [root, setRoot] = useState<string>();
  useLayoutEffect(() => {
    const folder = mkdtempSync(join(tmpdir(), 'tessera-story-'));
    // This makes the folder a repository's top, so that no ignore file around it counts.
    mkdirSync(join(folder, '.git'));
    for (const file of FILES) {
      mkdirSync(dirname(join(folder, file)), { recursive: true });
      writeFileSync(join(folder, file), '');
    }
    const remove = (): void => {
      process.off('exit', remove);
      rmSync(folder, { recursive: true, force: true });
    };
    process.on('exit', remove);
    setRoot(folder);
    return remove;
  }, []);
  return root && <FileTree {...props} root={root} />;
}

export default {
  title: 'Data/FileTree',
  component: FileTree,
  render: (args) => <SampleProject {...args} />,
  args: {
    autoFocus: true,
    searchable: true,
    showHidden: false,
    gitStatus: { 'src/app.tsx': 'modified', 'src/theme.ts': 'untracked', 'src/layout/grid.ts': 'added' },
  },
  parameters: { columns: 40, rows: 12 },
} satisfies Meta<typeof FileTree>;

export const Project: StoryObj<typeof FileTree> = {
  args: { defaultExpanded: ['src/layout'], defaultSelected: 'src/app.tsx' },
  parameters: { waitFor: 'grid.ts' },
};

export const Search: StoryObj<typeof FileTree> = {
  args: { defaultQuery: 'layout' },
  parameters: { waitFor: 'grid.ts' },
};
