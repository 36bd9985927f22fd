import { StyledText } from '../text/styled-text.js';
import type { TreeNode } from './node.js';
import { ownText } from './text-content.js';

/** What an element is, as a screen reader announces it. */
export type AriaRole =
  | 'alert'
  | 'button'
  | 'checkbox'
  | 'combobox'
  | 'dialog'
  | 'form'
  | 'grid'
  | 'group'
  | 'img'
  | 'link'
  | 'list'
  | 'listbox'
  | 'listitem'
  | 'log'
  | 'menu'
  | 'menuitem'
  | 'navigation'
  | 'option'
  | 'progressbar'
  | 'radio'
  | 'radiogroup'
  | 'region'
  | 'separator'
  | 'slider'
  | 'spinbutton'
  | 'status'
  | 'switch'
  | 'tab'
  | 'table'
  | 'tablist'
  | 'tabpanel'
  | 'textbox'
  | 'timer'
  | 'toolbar'
  | 'tooltip'
  | 'tree'
  | 'treeitem';

/** The states that a screen reader announces while they are true. */
export type AriaState = Readonly<
  Partial<
    Record<
      | 'busy'
      | 'checked'
      | 'disabled'
      | 'expanded'
      | 'invalid'
      | 'multiline'
      | 'multiselectable'
      | 'readonly'
      | 'required'
      | 'selected',
      boolean
    >
  >
>;

/** How an element is presented in screen-reader mode. */
export interface Accessibility {
  /** Read instead of the element's content. @default none */
  readonly 'aria-label'?: string;
  /** Leaves the element out. @default false */
  readonly 'aria-hidden'?: boolean;
  /** Read before the content. @default none */
  readonly 'aria-role'?: AriaRole;
  /** Read in brackets before the content. @default none */
  readonly 'aria-state'?: AriaState;
}

/** Line-drawing characters, blocks and braille patterns are drawings, not words. */
const DRAWING = /[\u2500-\u259f\u2800-\u28ff]+ ?/g;

function plain(text: string): string {
  const styled = new StyledText();
  styled.append(text);
  return styled.text.replace(DRAWING, '');
}

function content(node: TreeNode, role: AriaRole | undefined, separator: string): string {
  if (node.kind === 'string') return node.value;
  const inText = node.kind === 'text' || node.kind === 'span';
  const direction = node.isBox ? (node.style.flexDirection ?? 'row') : '';
  const between = inText ? '' : node.kind === 'group' ? separator : direction.startsWith('row') ? ' ' : '\n';
  const parts = node.children
    .filter((child) => child.kind !== 'static' && child.kind !== 'portal')
    .map((child) => speak(child, role, between))
    .filter((part) => (inText ? part : part.trim()) !== '');
  if (direction.endsWith('reverse')) parts.reverse();
  return (inText ? ownText(node) : '') + parts.join(between);
}

function speak(node: TreeNode, parentRole: AriaRole | undefined, separator: string): string {
  const {
    'aria-hidden': hidden,
    'aria-label': label,
    'aria-role': role,
    'aria-state': state = {},
    borderTitle,
  } = node.props;
  if (hidden || node.hidden) return '';
  let text = label || content(node, role, separator);
  if (label || node.kind === 'text') text = plain(text);
  if (borderTitle && !label) text = `${plain(borderTitle)}\n${text}`;
  const states = Object.entries(state).flatMap(([name, holds]) => (holds ? [name] : []));
  if (states.length > 0) text = `(${states.join(', ')}) ${text}`;
  return role && role !== parentRole ? `${role}: ${text}` : text;
}

/** A subtree as lines of plain text, in reading order. */
export function spokenLines(node: TreeNode): string[] {
  const text = speak(node, undefined, '\n');
  return text === '' ? [] : text.split('\n').map((line) => line.trimEnd());
}
