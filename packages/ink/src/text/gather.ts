import { NO_PEN, ownText, penChange, resolvedStyleOf, type TreeNode } from '../core.js';
import { styled } from './chalk-styles.js';
import { sanitize } from './sanitize.js';

/** The background of a text: its own, or else that of the nearest text or box around it. An empty one means none. */
export function backgroundOf(node: TreeNode): string | undefined {
  for (let at: TreeNode | undefined = node; at !== undefined; at = at.parent) {
    const color = at.rules && at.props.backgroundColor;
    if (color || (at.kind !== 'box' && at.rules && color !== undefined && color !== null)) return color;
  }
  return undefined;
}

/** One line of a text, with the text's own style or transform applied. */
export function decorate(node: TreeNode, line: string, index: number): string {
  const { props } = node;
  if (props.transform) return props.transform(line, index);
  if (node.rules) return props.isVetted ? line : styled(line, props, backgroundOf(node));
  // One of the root entry point's elements, as a widget renders it.
  const pen = resolvedStyleOf(node);
  return penChange(NO_PEN, pen) + line + penChange(pen, NO_PEN);
}

function gatherSpan(span: TreeNode): string {
  const text = gather(span);
  if (text === '') return text;
  if (!text.includes('\n')) return decorate(span, text, 0);
  return text
    .split('\n')
    .map((line, index) => decorate(span, line, index))
    .join('\n');
}

/** The content of a text as one string, with the codes of the texts inside it but not its own. */
export function gather(node: TreeNode, readSpan = gatherSpan): string {
  let text = node.kind === 'group' ? '' : ownText(node);
  for (const child of node.children) {
    if (child.hidden) continue;
    if (child.kind === 'string') text += child.value;
    else if (child.kind === 'span' || child.kind === 'group') text += readSpan(child);
  }
  return sanitize(text);
}
