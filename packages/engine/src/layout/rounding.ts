import type { TreeNode } from '../tree/tree.js';
import { TOLERANCE } from './yoga-node.js';

// Both edges of a box are rounded where they lie on the screen, so neighbours always meet exactly.
export const round = (value: number): number => Math.floor(value + 0.5 + TOLERANCE);

function hasGapAfter(node: TreeNode): boolean {
  const { box, style } = node;
  if (!box?.isBox || (box.style.flexDirection ?? 'row') !== 'row' || box.flow.at(-1) === node) return false;
  if ((box.style.flexWrap ?? 'nowrap') !== 'nowrap') return false;
  return (
    Number(box.style.columnGap ?? box.style.gap ?? 0) +
      Number(style.marginRight ?? style.marginX ?? style.margin ?? 0) >=
    1
  );
}

/**
 * The columns of a node whose fractions are known. Flexbox takes a little from every item of a crowded row. A label
 * that has lost less than half a cell, and that rounding would cost a whole one, takes it from the gap after it.
 */
export function roundedWidth(node: TreeNode): number {
  const width = round(node.fractionX + node.rawWidth);
  const needed = node.block?.natural.width ?? 0;
  return needed > width && needed <= node.rawWidth + 0.5 && hasGapAfter(node) ? needed : width;
}
