import type { Brush } from '../grid/brush.js';
import { FILLER } from '../grid/cell.js';
import type { ParagraphStyle } from '../style/style.js';
import { nestPen, type Pen } from '../text/pen.js';
import { runAt, type Shaped } from '../text/shaped.js';
import { elision, HYPHENATED, SPAN, type WrapMode } from '../text/wrap.js';
import { paintedBlock } from '../tree/text-content.js';
import type { TreeNode } from '../tree/tree.js';

const ELLIPSIS = { 1: 0x2026, 2: 0x7e };
const HYPHEN = 0x2d;

/** The style of one column of a text. */
const penAt = ({ runs }: Shaped, column: number, base: Pen): Pen =>
  runs ? nestPen(base, runs[runAt(runs, column)].pen) : base;

/** How far in a line starts, given the room that it leaves. */
export function alignmentOffset(align: ParagraphStyle['textAlign'], spare: number): number {
  if (spare <= 0) return 0;
  return align === 'right' ? spare : align === 'center' ? spare >> 1 : 0;
}

/** Paints a line that is too long for `width` with an ellipsis in place of what is left out. */
export function paintElided(
  brush: Brush,
  x: number,
  y: number,
  shaped: Shaped,
  start: number,
  end: number,
  width: number,
  mode: WrapMode,
  pen: Pen,
  hints: number,
): void {
  const [from, to] = elision(shaped.units, start, end, width, mode);
  const beside = from > start ? from - 1 : Math.min(to, end - 1);
  const at = x + from - start;
  brush.text(x, y, shaped, start, from, pen, hints);
  brush.repeat(at, y, 1, ELLIPSIS[brush.context.ambiguousWidth], penAt(shaped, beside, pen), hints);
  brush.text(at + 1, y, shaped, to, end, pen, hints);
  const { notes } = brush.grid;
  if (notes) brush.note(at, y, notes.sourceOf(shaped, from, to));
}

function paintJustified(
  brush: Brush,
  x: number,
  y: number,
  shaped: Shaped,
  start: number,
  end: number,
  spare: number,
  pen: Pen,
  hints: number,
): void {
  const gaps = [...shaped.units.slice(start, end).matchAll(/(?<=[^ ]) /g)].map(({ index }) => start + index);
  let [from, at] = [start, x];
  gaps.forEach((gap, index) => {
    brush.text(at, y, shaped, from, gap, pen, hints);
    at += gap - from;
    // The added spaces are not part of the text, so a copy leaves them out.
    const extra = Math.ceil((spare - index) / gaps.length);
    for (let count = 0; count < extra; count++) brush.text(at++, y, shaped, gap, gap + 1, pen, hints && FILLER);
    from = gap;
  });
  brush.text(at, y, shaped, from, end, pen, hints);
}

/** For a copy, notes the blanks that end a line. */
function noteLineEnd(brush: Brush, x: number, y: number, shaped: Shaped, start: number, end: number): void {
  const { notes } = brush.grid;
  if (!notes) return;
  const { units } = shaped;
  let lineEnd = end;
  while (units[lineEnd] === ' ') lineEnd++;
  for (let at = end - 1; at >= start && (at === end - 1 || units[at] === ' '); at--)
    brush.note(x + at - start, y, notes.sourceOf(shaped, at, at === end - 1 ? lineEnd : at + 1));
}

/** Paints the lines of a text that the brush can reach. */
export function paintText(brush: Brush, node: TreeNode, x: number, y: number, pen: Pen, hints: number): void {
  const { width } = node;
  if (width === 0) return;
  const block = paintedBlock(node);
  const { shaped, mode } = block;
  const { spans, height } = block === node.block ? block.fit(width) : block.natural;
  const align = node.style.textAlign;
  for (let line = Math.max(0, brush.top - y), last = Math.min(height, brush.bottom - y); line < last; line++) {
    const row = y + line;
    if (!brush.paints(row)) continue;
    const start = spans[line * SPAN];
    const end = spans[line * SPAN + 1];
    const hyphen = spans[line * SPAN + 2] & HYPHENATED;
    const wrapped = spans[line * SPAN + 2] - hyphen;
    const spare = width - (end - start) - hyphen;
    const offset = align === undefined ? 0 : alignmentOffset(align, spare);
    if (spare < 0 && block === node.block) {
      if (mode.startsWith('truncate')) paintElided(brush, x, row, shaped, start, end, width, mode, pen, hints);
      else brush.text(x, row, shaped, start, start + width, pen, hints);
    } else if (align === 'justify' && wrapped !== 0)
      paintJustified(brush, x, row, shaped, start, end, spare, pen, hints);
    else brush.text(x + offset, row, shaped, start, end, pen, hints);
    if (hyphen) {
      const isSpread = align === 'justify' && /[^ ] /.test(shaped.units.slice(start, end));
      // It is not a part of the word, so a copy leaves it out.
      brush.repeat(
        x + (isSpread ? spare : offset) + end - start,
        row,
        1,
        HYPHEN,
        penAt(shaped, end - 1, pen),
        hints && FILLER,
      );
    }
    if (wrapped !== 0 && hints !== 0) brush.hint(x + offset, row, wrapped);
    const { notes } = brush.grid;
    if (notes && wrapped !== 0) {
      const joint = notes.sourceOf(shaped, end, spans[(line + 1) * SPAN]);
      brush.note(x + offset, row, { left: x, right: x + width, joint });
    }
    // Outside literal text, spaces at the end of a line are taken for padding.
    else if (notes && spare >= 0 && node.style.literal) noteLineEnd(brush, x + offset, row, shaped, start, end);
  }
}
