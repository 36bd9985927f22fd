import { damageJoins } from '../paint/joins.js';
import type { Tree } from '../tree/tree.js';
import { isShown, type TreeNode } from '../tree/tree.js';
import { refuseTooDeep } from './nesting.js';
import { readNode } from './read-back.js';
import { noteAnchors } from './scroll-anchors.js';
import { byZIndex, ensureYoga, remeasure, syncNode } from './sync.js';

/** A second pass settles all, unless widths depend on heights, as in columns that wrap. Those might never settle. */
const MAX_PASSES = 4;

/** Lays out a node that has no box around it, as wide as the window. */
export function layOutAlone(node: TreeNode, height: number | undefined): void {
  const { tree } = node;
  const yoga = ensureYoga(node);
  if (tree.tooDeep.size > 0) refuseTooDeep(tree);
  for (let pass = 1; ; pass++) {
    tree.wronglyMeasured = pass < MAX_PASSES ? [] : undefined;
    yoga.calculateLayout(tree.size.columns, height);
    readNode(node, true, 0, 0, false);
    if (!tree.wronglyMeasured?.length) break;
    tree.wronglyMeasured.forEach(remeasure);
  }
  tree.layoutVersion++;
}

/**
 * Each portal covers what is visible of the app. Inline, that is at most a windowful, and a portal that needs more
 * rows than the app has makes it taller.
 */
function layOutPortals(tree: Tree, rootChanged: boolean): void {
  const layers = byZIndex([...tree.portals].filter(isShown));
  const reordered = layers.length !== tree.layers.length || layers.some((layer, index) => layer !== tree.layers[index]);
  if (reordered) tree.damage.addAll();
  tree.layers = layers;
  const { rows } = tree.size;
  const visible = Math.min(rows, tree.root.height);
  for (const layer of layers) {
    if (rootChanged || reordered || layer.stale) {
      layer.rawY = Math.min(tree.root.height - visible, tree.windowTop ?? tree.root.height);
      ensureYoga(layer).setMinHeight(visible);
      ensureYoga(layer).setMaxHeight(rows);
      layOutAlone(layer, tree.fullHeight ? rows : undefined);
    }
    tree.height = Math.max(tree.height, layer.y + Math.min(rows, layer.inkBottom));
  }
}

/** Brings all geometry and damage up to date. It costs nothing if nothing has changed. */
export function layOut(tree: Tree): void {
  const { changed, root } = tree;
  if (tree.scrolled.size > 0 && (changed.length > 0 || root.stale)) noteAnchors(tree);
  for (let index = 0; index < changed.length; index++) syncNode(changed[index]);
  changed.length = 0;
  const rootChanged = root.stale || root.yoga === undefined;
  if (rootChanged) layOutAlone(root, tree.fullHeight && !root.rules ? tree.size.rows : undefined);
  const { height } = tree;
  tree.height = root.height;
  if (tree.portals.size > 0 || tree.layers.length > 0) layOutPortals(tree, rootChanged);
  if (tree.height !== height) tree.damage.any = true;
  if (tree.damage.any) damageJoins(tree);
}
