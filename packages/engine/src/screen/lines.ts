import type { StyleSupport } from '../diff/encoder.js';
import { serializeRow } from '../diff/serialize-row.js';
import { forEachRow, painterOf } from '../paint/compose.js';
import { spokenLines } from '../tree/spoken-lines.js';
import type { Tree, TreeNode } from '../tree/tree.js';

const LONGEST_LINE = 10_000;

function linesOf(tree: Tree, nodes: TreeNode[], height: number, support: StyleSupport): string[] {
  const lines: string[] = [];
  // A string has no right edge, so what passes the window's is kept.
  const columns = Math.max(tree.size.columns, ...nodes.map(({ inkRight }) => Math.min(inkRight, LONGEST_LINE)));
  forEachRow(
    tree,
    painterOf(...nodes),
    0,
    height,
    (grid, y) => lines.push(serializeRow(grid, y, tree.glyphs, support)),
    columns,
  );
  return lines;
}

/** A way of turning the whole app, or a `Static` node, into lines of text. */
export interface LineSource {
  frame(tree: Tree): string[];
  finished(node: TreeNode): string[];
}

/** The rows as they are painted. */
export const paintedLines = (support: StyleSupport): LineSource => ({
  frame: (tree) => linesOf(tree, [tree.root, ...tree.layers], tree.height, support),
  finished: (node) => linesOf(node.tree, [node], node.height, support),
});

/** For a screen reader: roles, states and text in reading order, without borders. */
export const spokenText: LineSource = {
  frame: (tree) => [tree.root, ...tree.layers].flatMap(spokenLines),
  finished: spokenLines,
};

/** Lines as text in which each of them is ended. */
export const terminated = (lines: string[]): string => (lines.length === 0 ? '' : `${lines.join('\n')}\n`);
