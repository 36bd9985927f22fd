// A document that is rendered anew may put its texts into other nodes. What a scrolling box showed is then found by
// what it says.
import type { Passage, TreeNode } from './tree.js';

const PASSAGE_TEXTS = 3;

/** The first index for which a test holds, given that it holds for all later ones too. */
export function firstWhere(length: number, holds: (index: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (holds(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

type Texts = Passage['texts'][number][];

/** Lists the texts that reach below a row, without gutters, whose numbers change. `y` is the top of `box`. */
function listTexts(box: TreeNode, y: number, top: number, limit: number, texts: Texts = []): Texts {
  const { stack, sorted } = box;
  const reaches = (index: number): boolean => y + stack[index].y + stack[index].inkBottom > top;
  for (let at = sorted ? firstWhere(stack.length, reaches) : 0; at < stack.length && texts.length < limit; at++) {
    const node = stack[at];
    const { position, selectable } = node.style;
    if (!node.connected || node.hidden || position === 'absolute' || selectable === false || !reaches(at)) continue;
    if (node.block) texts.push({ node, units: node.block.shaped.units, y: y + node.y });
    else if (!node.clipsY) listTexts(node, y + node.y - node.shiftY, top, limit, texts);
  }
  return texts;
}

/** Notes the first texts in view. That cannot wait for the next layout, as a node that is removed loses its text. */
export function notePassage(box: TreeNode): void {
  const { scroll } = box;
  if (!scroll) return;
  const { top, maxTop } = scroll;
  scroll.passage = top > 0 ? { top, maxTop, texts: listTexts(box, 0, top + box.borderTop, PASSAGE_TEXTS) } : undefined;
}

/** The offset at which the noted texts show as they did, if they have left their nodes and are now in just one place. */
export function findPassage(box: TreeNode): number | undefined {
  const { passage, top, maxTop } = box.scroll ?? {};
  // Content that has kept its height has only changed in place.
  if (!passage || passage.top !== top || passage.maxTop === maxTop) return undefined;
  const { texts } = passage;
  // Text that only grows, as an answer that streams in does, is still the same.
  if (texts.every(({ node, units }) => node.connected && node.block?.shaped.units.startsWith(units))) return undefined;
  const all = listTexts(box, 0, -Infinity, Infinity);
  const places = all.filter((_, start) => texts.every(({ units }, at) => all[start + at]?.units === units));
  return places.length === 1 ? passage.top + places[0].y - texts[0].y : undefined;
}
