import { alphaOf, type Color, INHERIT, isPinned, isTranslucent } from '../color/color.js';
import { ATTRS, addAttributes, BG, BLANK, FG, INVERSE, SHOWN_ON_BLANK } from '../grid/cell.js';
import type { Edges } from '../grid/rect.js';
import { type ResolvedStyle, resolveStyle } from '../style/resolve.js';
import { screenPosition } from '../tree/geometry.js';
import type { Tree, TreeNode } from '../tree/tree.js';

/** A part of the screen in which selected text has a look of its own. */
export interface StyledArea extends Edges {
  readonly style: ResolvedStyle;
}

const EVERYWHERE: Edges = { left: 0, top: 0, right: Number.POSITIVE_INFINITY, bottom: Number.POSITIVE_INFINITY };

function styleOf(box: TreeNode): ResolvedStyle | undefined {
  const given = box.props.selectionStyle;
  return given && Object.values(given).some((value) => value !== undefined) ? resolveStyle(given, box) : undefined;
}

/** The boxes with a `selectionStyle` that hold some rows of a selection's scope. Later ones win. */
export function styledAreas(scope: TreeNode, first: number, last: number): StyledArea[] {
  const areas: StyledArea[] = [];
  for (let box: TreeNode | undefined = scope; box && areas.length === 0; box = box.box) {
    const style = styleOf(box);
    if (style) areas.push({ ...EVERYWHERE, style });
  }
  const search = (parent: TreeNode, x: number, y: number): void => {
    for (const box of parent.stack) {
      const [left, top] = [x - parent.shiftX + box.x, y - parent.shiftY + box.y];
      if (top >= last || top + box.height <= first) continue;
      const style = styleOf(box);
      if (style) areas.push({ left, top, right: left + box.width, bottom: top + box.height, style });
      search(box, left, top);
    }
  };
  const { x, y } = screenPosition(scope);
  search(scope, x, y);
  return areas;
}

/** Lays a style over the cell at an offset. */
export function restyleCell(cells: Int32Array, at: number, style: ResolvedStyle, { palette }: Tree): void {
  const over = (word: number, color: Color): void => {
    const [old, isText] = [cells[at + word], word === FG];
    if (color === INHERIT || alphaOf(color) === 0 || isPinned(old)) return;
    cells[at + word] = isTranslucent(color) ? palette.blend(old, color, alphaOf(color), isText, isText) : color;
  };
  // In text that is inverted already, the selection's background would colour the letters.
  const unset = style.bg === INHERIT ? style.unset : style.unset | INVERSE;
  cells[at + ATTRS] = addAttributes(cells[at + ATTRS] & ~unset, style.attrs);
  if (cells[at] !== BLANK || cells[at + ATTRS] & SHOWN_ON_BLANK) over(FG, style.fg);
  over(BG, style.bg);
}
