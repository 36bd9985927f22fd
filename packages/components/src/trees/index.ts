export type { FileEntry, FileKind } from './file-tree/file-entry.js';
export { FileTree, type FileTreeProps } from './file-tree/file-tree.js';
export type { GitStatus } from './file-tree/git-status.js';
export { type WalkFilesOptions, walkFiles } from './file-tree/walk-files.js';
export { Tree, type TreeProps } from './tree/tree.js';
export type { TreeChildren, TreeNode, TreePath } from './tree/tree-node.js';
export type { TreeItemState } from './tree/tree-view.js';
