import { StyledText } from '../text/styled-text.js';
import type { AriaRole } from './accessibility.js';
import { Passage } from './cut.js';
import { screenPosition } from './geometry.js';
import { ownText } from './text-content.js';
import type { TreeNode } from './tree.js';

/** Line-drawing characters, blocks and braille patterns are drawings, not words. */
const DRAWING = /[\u2500-\u259f\u2800-\u28ff]+ ?/g;

function plain(text: string): string {
  const styled = new StyledText();
  styled.append(text);
  return styled.text.replace(DRAWING, '');
}

/** The rows of the app that are read: from the first to before the second. */
type Rows = readonly [number, number];

/** A text counts as being in the row where it starts, so that it is read once however the rows are divided. */
function isAmong(node: TreeNode, [from, to]: Rows): boolean {
  if (node.kind !== 'box' && node.kind !== 'text') return true;
  const { y } = screenPosition(node);
  return y < to && (node.kind === 'text' ? y >= from : y + node.height > from);
}

function content(node: TreeNode, role: AriaRole | undefined, separator: string, rows?: Rows): string {
  if (node.kind === 'string') return node.value;
  const inText = node.kind === 'text' || node.kind === 'span';
  const direction = node.isBox ? (node.style.flexDirection ?? 'row') : '';
  const between = inText ? '' : node.kind === 'group' ? separator : direction.startsWith('row') ? ' ' : '\n';
  const parts = node.children
    .filter((child) => child.kind !== 'static' && child.kind !== 'portal')
    .map((child) => speak(child, role, between, rows))
    .filter((part) => (inText ? part : part.trim()) !== '');
  if (direction.endsWith('reverse')) parts.reverse();
  return (inText ? ownText(node) : '') + parts.join(between);
}

function speak(node: TreeNode, parentRole: AriaRole | undefined, separator: string, outer?: Rows): string {
  const rows = outer ?? (node.cut && ([screenPosition(node).y + node.cut.top, Number.POSITIVE_INFINITY] as const));
  const {
    'aria-hidden': hidden,
    'aria-label': label,
    'aria-role': role,
    'aria-state': state = {},
    borderTitle,
  } = node.props;
  if (hidden || node.hidden || (rows && !isAmong(node, rows))) return '';
  let text = label || content(node, role, separator, rows);
  if (label || node.kind === 'text') text = plain(text);
  if (borderTitle && !label) text = `${plain(borderTitle)}\n${text}`;
  const states = Object.entries(state).flatMap(([name, holds]) => (holds ? [name] : []));
  if (states.length > 0) text = `(${states.join(', ')}) ${text}`;
  return role && role !== parentRole ? `${role}: ${text}` : text;
}

/** A subtree as lines of plain text, in reading order. */
export function spokenLines(node: TreeNode): string[] {
  const text =
    node instanceof Passage
      ? speak(node.source, undefined, '\n', [node.top, node.top + node.height])
      : speak(node, undefined, '\n');
  return text === '' ? [] : text.split('\n').map((line) => line.trimEnd());
}
