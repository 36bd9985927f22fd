import chalk from 'chalk';
import {
  type Brush,
  type ElementRules,
  markReshaped,
  NO_PEN,
  type NodeProps,
  type Pen,
  paintBox,
  paintInside,
  resolvedStyleOf,
  type TextBlock,
  type TreeNode,
} from '../core.js';
import { type Medium, STRING } from '../text/coded-text.js';
import { InkBlock } from '../text/ink-block.js';
import { FinishedBoxes } from './finished.js';
import { InkElement } from './ink-element.js';
import { paintCells } from './paint-cells.js';
import { paintCodedBox, paintCodedText } from './paint-codes.js';
import { inkProps, withPaletteColors } from './props.js';

function reshapeSpans(node: TreeNode): void {
  if (node.kind === 'span') markReshaped(node);
  for (const child of node.children) reshapeSpans(child);
}

function textAround(span: TreeNode): TreeNode {
  return span.kind === 'text' || span.parent === undefined ? span : textAround(span.parent);
}

const alignsBaselines = ({ alignItems, alignSelf }: NodeProps): boolean =>
  alignItems === 'baseline' || alignSelf === 'baseline';

/** Yoga takes a baseline from the sizes that were last measured, even where it has answered from its caches since. */
function countsForBaseline(text: TreeNode): boolean {
  for (let { box } = text; box !== undefined; box = box.box) if (alignsBaselines(box.props)) return true;
  return false;
}

/** Such a box still hides what is under it. */
const hasUnknownBackground = (box: TreeNode): boolean =>
  Boolean(box.props.backgroundColor) && resolvedStyleOf(box).bg === NO_PEN.bg;

/** Has `Box` and `Text` behave as Ink's. */
export class InkRules implements ElementRules {
  readonly finished = new FinishedBoxes();

  constructor(
    readonly medium: Medium,
    readonly omitsUnspoken = false,
  ) {}

  adaptProps(node: TreeNode, given: NodeProps): NodeProps {
    const known = inkProps(node, given);
    const props = this.medium === STRING || chalk.level === 3 ? known : withPaletteColors(known);
    // The texts inside other texts have the background around them in their codes.
    if (node.connected && node.props.backgroundColor !== props.backgroundColor) reshapeSpans(node);
    // React has updated them before their box, when they did not count for a baseline yet.
    if (node.connected && alignsBaselines(props) && !alignsBaselines(node.props)) reshapeSpans(node);
    if (node.kind === 'span' && node.connected && !props.isVetted && this.needsLayout(textAround(node)))
      markReshaped(node);
    if (props.isFinished) this.finished.rendered(node);
    return props;
  }

  buildBlock(node: TreeNode): TextBlock {
    return new InkBlock(node, this.medium);
  }

  measure(block: TextBlock, width: number): { readonly width: number; readonly height: number } {
    return (block as InkBlock).measure(width);
  }

  /**
   * Yoga keeps rounded sizes in its caches, so a layout depends on what it was told has changed. Ink tells it of each
   * text whose content React has rendered. On a terminal that is only worth its time where there are fractions
   * or baselines.
   */
  needsLayout(text: TreeNode): boolean {
    return this.medium === STRING || text.measurements?.some((value) => value % 1 > 0) || countsForBaseline(text);
  }

  paint(brush: Brush, node: TreeNode, x: number, y: number, pen: Pen, hints: number): void {
    const { medium } = this;
    const { props } = node;
    // Yoga finds no place for what is aligned with the baseline of a hidden box, and Ink's frame then lacks it.
    if (medium === STRING && Number.isNaN(node.yoga?.getComputedTop())) return;
    // Where chalk has no colours, the props have no effect, but codes in the text still do.
    const needsCodes = medium === STRING || chalk.level === 0;
    if (node.kind === 'text') {
      if (needsCodes || props.transform) paintCodedText({ brush, medium, hints }, node, x, y);
      else paintCells(brush, node, x, y, pen, hints);
    } else if (props.isFinished && !this.finished.arePainted) {
      // It is no part of the frame.
    } else if (needsCodes || typeof props.borderStyle === 'object' || hasUnknownBackground(node)) {
      paintCodedBox({ brush, medium, hints: 0 }, node, x, y);
      paintInside(brush, node, x, y, pen, hints);
    } else paintBox(brush, node, resolvedStyleOf(node), x, y, pen, hints);
  }

  createHandle(node: TreeNode): unknown {
    return new InkElement(node);
  }

  /** Apps and their tests look for these words. */
  describeMisuse(looseText: string | undefined): string {
    return looseText === undefined
      ? '<Box> can’t be nested inside <Text> component'
      : `Text string "${looseText}" must be rendered inside <Text> component`;
  }
}
