import { resolvedStyleOf } from '../style/resolve.js';
import { NO_PEN, nestPen, type Pen } from '../text/pen.js';
import { shape, shapeString } from '../text/shape.js';
import { StyledText } from '../text/styled-text.js';
import { TextBlock, transformLines } from '../text/text-block.js';
import { wrap } from '../text/wrap.js';
import type { TreeNode } from './tree.js';

/** Whether children are a lone string or number, which a text holds itself instead of in a node of its own. */
export const isOwnText = (children: unknown): children is string | number | bigint =>
  typeof children === 'string' || typeof children === 'number' || typeof children === 'bigint';

export function ownText({ props: { children } }: TreeNode): string {
  return isOwnText(children) ? String(children) : '';
}

function gather(node: TreeNode, into: StyledText, pen: Pen, literal: boolean): void {
  let codes = NO_PEN;
  // Neighbouring strings are joined first, since a colour code or a CR LF may lie across them.
  let strings = node.kind === 'group' ? '' : ownText(node);
  for (const child of node.children) {
    if (child.hidden) continue;
    if (child.kind === 'string') strings += child.value;
    else if (child.kind === 'span' || child.kind === 'group') {
      codes = into.append(strings, pen, codes, literal);
      strings = '';
      gatherSpan(child, into, nestPen(pen, codes), child.style.literal ?? literal);
    }
  }
  into.append(strings, pen, codes, literal);
}

function gatherSpan(span: TreeNode, into: StyledText, outer: Pen, literal: boolean): void {
  const { fg, bg, attrs, link } = resolvedStyleOf(span);
  const pen = nestPen(outer, { fg, bg, attrs, link, owner: span });
  const { transform } = span.props;
  if (transform === undefined) {
    gather(span, into, pen, literal);
    return;
  }
  const inner = new StyledText(into.ambiguous);
  gather(span, inner, NO_PEN, literal);
  const shaped = shape(inner, span.tree.ambiguousWidth);
  into.append(transformLines(shaped, wrap(shaped, Number.POSITIVE_INFINITY, true), transform), pen);
}

/** Gathers the strings and spans of a text. Its own style is left out: painting adds it, so changing it is cheap. */
export function buildBlock(node: TreeNode): TextBlock {
  if (node.rules !== undefined) return node.rules.buildBlock(node);
  const { wrap: mode, literal = false } = node.style;
  const { ambiguousWidth } = node.tree;
  if (node.children.length === 0) {
    return new TextBlock(shapeString(ownText(node), ambiguousWidth, literal), mode || 'wrap', node.props.transform);
  }
  const styled = new StyledText(ambiguousWidth);
  gather(node, styled, NO_PEN, literal);
  return new TextBlock(shape(styled, ambiguousWidth), mode || 'wrap', node.props.transform);
}

/** The block that a text paints: its content, or what its transform makes of that. */
export function paintedBlock(node: TreeNode): TextBlock {
  const block = node.block as TextBlock;
  return block.transform ? block.output(node.width, block.transform, node.tree.ambiguousWidth) : block;
}
