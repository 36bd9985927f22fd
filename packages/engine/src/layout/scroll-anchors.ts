// Keeps what a scrolling box shows in place through a layout: the first things in view are noted before it, and the
// offset moves by as much as they have after it.
import { findPlace } from '@tessera/support';
import { SPAN } from '../text/wrap.js';
import { findPassage, firstWhere, notePassage } from '../tree/passage.js';
import { isShown, type ScrollAnchor, type Tree, type TreeNode } from '../tree/tree.js';

/** With three, one that has left the others, as in a list that is sorted anew, can be outvoted. */
const ANCHORS = 3;

const spansOf = (text: TreeNode): readonly number[] => text.block?.fit(text.width).spans ?? [];

/** Notes the first rows of text, and boxes that are not looked into, between two rows. `y` is the top of `box`. */
function collect(box: TreeNode, y: number, top: number, bottom: number, anchors: ScrollAnchor[]): void {
  const { stack, sorted } = box;
  const reachesView = (index: number): boolean => y + stack[index].y + stack[index].inkBottom > top;
  for (let at = sorted ? firstWhere(stack.length, reachesView) : 0; at < stack.length; at++) {
    const node = stack[at];
    const nodeY = y + node.y;
    if (anchors.length === ANCHORS || (sorted && nodeY + node.inkTop >= bottom)) return;
    if (!node.connected || node.hidden || node.style.position === 'absolute') continue;
    if (!reachesView(at) || nodeY >= bottom) continue;
    if (node.block) {
      const [spans, { units }] = [spansOf(node), node.block.shaped];
      for (let row = Math.max(0, top - nodeY); row * SPAN < spans.length && anchors.length < ANCHORS; row++)
        anchors.push({ node, y: nodeY + row, row, units, offset: spans[row * SPAN] });
    } else if (node.stack.length > 0 && !node.clipsY) collect(node, nodeY - node.shiftY, top, bottom, anchors);
    else if (node.height > 0) anchors.push({ node, y: nodeY, row: 0, offset: 0 });
  }
}

const isCurrent = ({ node, units }: ScrollAnchor): boolean =>
  node.connected && !node.hidden && node.block?.shaped.units === units;

/** Notes the anchors of the boxes that have been scrolled, while their geometry is still that of the last layout. */
export function noteAnchors(tree: Tree): void {
  for (const box of tree.scrolled) {
    const { scroll, style } = box;
    // At the start and while it sticks to the end, that is the place. An offset in the props is the app's to keep.
    if (!box.connected || !scroll?.top || style.scrollTop !== undefined || (style.stickToEnd && !scroll.leftEnd)) {
      tree.scrolled.delete(box);
      if (scroll) scroll.anchors = undefined;
      continue;
    }
    // The same anchors serve until the next scroll, or each rewrap would round the place back to the start of a row.
    if (scroll.anchors?.length && (scroll.anchors.every(isCurrent) || !isShown(box))) continue;
    scroll.anchors = [];
    collect(box, 0, scroll.top + box.borderTop, scroll.top + box.height - box.borderBottom, scroll.anchors);
  }
}

/** An anchor as it lies now, unless it has left the box. */
function relocate(box: TreeNode, anchor: ScrollAnchor): ScrollAnchor | undefined {
  const { node } = anchor;
  let y = node.y;
  for (let outer = node.box; outer !== box; outer = outer.box) {
    if (outer === undefined) return undefined;
    y += outer.y - outer.shiftY;
  }
  if (!node.block || anchor.units === undefined) return { ...anchor, y };
  const [spans, { units }] = [spansOf(node), node.block.shaped];
  const offset = units === anchor.units ? anchor.offset : findPlace(anchor.units, anchor.offset, units);
  if (offset < 0) return { ...anchor, y: y + anchor.row };
  const row = Math.max(0, firstWhere(spans.length / SPAN, (at) => spans[at * SPAN] > offset) - 1);
  return { node, y: y + row, row, units, offset };
}

/** Moves a box's offset with its anchors, once its children have been laid out and its limits are known. */
export function followAnchors(box: TreeNode): void {
  const { scroll } = box;
  if (!scroll?.anchors) return;
  const moved = scroll.anchors.flatMap((anchor) => {
    const now = relocate(box, anchor);
    return now ? [{ now, by: now.y - anchor.y }] : [];
  });
  const [first, second, third] = moved;
  const gap = second ? second.now.y - first.now.y : 0;
  // The first has left if it has moved further than the others, to below them or to more than a viewful above them.
  const hasLeft =
    third &&
    second.by === third.by &&
    Math.abs(first.by) > Math.abs(second.by) &&
    (gap < 0 || gap - first.now.node.height > box.height);
  const found = findPassage(box);
  const top = found ?? scroll.top + ((hasLeft ? second : first)?.by ?? 0);
  // Anchors that have been scattered, as by a sort, no longer stand for the top of the view, and must not outvote it later.
  const areTogether = moved.every(({ now, by }) => {
    const below = now.y - first.now.y;
    return by === first.by || (below >= 0 && below <= box.height + first.now.node.height);
  });
  const areWhole = !hasLeft && areTogether && moved.length === scroll.anchors.length;
  // Where the top rows have been removed, others have come in above the anchors, and are the place from now on.
  const startsView = !first || first.now.y <= top + box.borderTop;
  const isKept = found === undefined && areWhole && startsView && top >= 0 && top <= scroll.maxTop;
  scroll.top = top;
  scroll.anchors = isKept ? moved.map(({ now }) => now) : undefined;
  notePassage(box);
}
