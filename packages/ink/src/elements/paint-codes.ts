// Paints an element by way of strings with codes in them: always for a frame that is a string, and on a terminal for
// what only strings can express, which is a transform or a border of the app's own.
import chalk from 'chalk';
import { BORDER_PARTS, BORDERS, Brush, type TreeNode } from '../core.js';
import { colored } from '../text/chalk-styles.js';
import { clipLine } from '../text/coded-lines.js';
import { type Medium, readCoded } from '../text/coded-text.js';
import { joinPieces, NO_CODES } from '../text/codes.js';
import { decorate } from '../text/gather.js';
import type { InkBlock } from '../text/ink-block.js';
import { sanitize } from '../text/sanitize.js';

/** What an element is painted with. */
export interface Painting {
  readonly brush: Brush;
  readonly medium: Medium;
  readonly hints: number;
}

const isInWidget = ({ box }: TreeNode): boolean => box !== undefined && (box.rules === undefined || isInWidget(box));

function writer({ brush, medium, hints }: Painting, node: TreeNode): (x: number, y: number, line: string) => void {
  // Without a code for it, Ink's cells have the terminal's own background. In a widget they take the widget's.
  const plain = isInWidget(node) ? medium.penOf(NO_CODES) : { ...medium.penOf(NO_CODES), bg: 0 };
  return (x, y, line) => {
    if (!brush.paints(y)) return;
    const { shaped } = readCoded(sanitize(line).replaceAll('\n', ' '), medium, node.tree);
    brush.text(x, y, shaped, 0, shaped.units.length, plain, hints);
  };
}

/** The columns, counted from a node's first, that the boxes around it let through. */
function clipAround(node: TreeNode): [left: number, right: number] {
  let [left, right, origin] = [Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY, 0];
  for (let at = node; at.box !== undefined && !at.props.isFinished; at = at.box) {
    const { box } = at;
    origin -= at.x - box.shiftX;
    if (!box.clipsX) continue;
    left = Math.max(left, origin + box.borderLeft);
    right = Math.min(right, origin + box.width - box.borderRight);
  }
  return [left, right];
}

/** A line is clipped before its style or transform is applied, and not again afterwards. */
export function paintCodedText(painting: Painting, node: TreeNode, x: number, y: number): void {
  const { grid, context, mask, top, bottom } = painting.brush;
  const brush = new Brush(grid, context, mask, 0, top, grid.columns, bottom);
  const write = writer({ ...painting, brush }, node);
  const [left, right] = clipAround(node);
  const block = node.block as InkBlock;
  if (left >= right || right < 0 || block.fit(node.width).width < left) return;
  const lines = block.codedLines(node.width);
  for (let index = Math.max(0, top - y); index < Math.min(lines.length, bottom - y); index++) {
    if (!brush.paints(y + index)) continue;
    const line = decorate(node, joinPieces(clipLine(lines[index], left, right)), index);
    write(x + Math.max(0, left), y + index, String(line));
  }
}

type Side = 'Top' | 'Bottom' | 'Left' | 'Right';

function borderGlyphs({ style: { borderStyle = 'single' } }: TreeNode): string[] {
  if (typeof borderStyle === 'object') return BORDER_PARTS.map((part) => String(borderStyle[part] ?? ''));
  return [...(Object.hasOwn(BORDERS, borderStyle) ? BORDERS[borderStyle] : BORDERS.single)];
}

/** Paints a box's background and border. */
export function paintCodedBox(painting: Painting, node: TreeNode, x: number, y: number): void {
  const { style, width, height, borderTop, borderBottom, borderLeft, borderRight } = node;
  if (!style.backgroundColor && !style.borderStyle) return;
  const write = writer(painting, node);
  const inner = Math.max(0, Math.min(width - borderLeft - borderRight, painting.brush.right - x));
  const down = (column: number, line: string): void => {
    const end = Math.min(y + height - borderBottom, painting.brush.bottom);
    for (let row = Math.max(y + borderTop, painting.brush.top); row < end; row++) write(column, row, line);
  };
  if (style.backgroundColor) down(x + borderLeft, colored(' '.repeat(inner), style.backgroundColor, true));
  if (!style.borderStyle) return;

  const inStyle = (side: Side, text: string): string => {
    const foreground = colored(text, style[`border${side}Color`] ?? style.borderColor, false);
    const both = colored(foreground, style[`border${side}BackgroundColor`] ?? style.borderBackgroundColor, true);
    return (style[`border${side}DimColor`] ?? style.borderDimColor) ? chalk.dim(both) : both;
  };
  const rule = (first: string, middle: string, last: string): string =>
    first.repeat(borderLeft) + middle.repeat(inner) + last.repeat(borderRight);
  const [topLeft, top, topRight, right, bottomRight, bottom, bottomLeft, left] = borderGlyphs(node);
  if (borderTop) write(x, y, inStyle('Top', rule(topLeft, top, topRight)));
  if (borderLeft) down(x, inStyle('Left', left));
  if (borderRight) down(x + width - 1, inStyle('Right', right));
  if (borderBottom) write(x, y + height - 1, inStyle('Bottom', rule(bottomLeft, bottom, bottomRight)));
}
