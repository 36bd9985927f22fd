export type { FileEntry, FileKind } from './file-entry.js';
export { FileTree, type FileTreeProps } from './file-tree.js';
export type { GitStatus } from './git-status.js';
export { Tree, type TreeProps } from './tree.js';
export type { TreeChildren, TreeNode, TreePath } from './tree-node.js';
export type { TreeItemState } from './tree-view.js';
