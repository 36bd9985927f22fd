import { type AriaState, internal, type Point, type Rect, type Role } from '@tessera/react';
import { pointIn, rectOf } from './node-place.js';
import { hasTrait } from './roles.js';

type TreeNode = internal.TreeNode;

/** An element that has a role or a label. */
export interface AccessibleElement {
  readonly node: TreeNode;
  readonly role: Role;
  readonly name: string;
  /** Whether the name is a label, and not only what the element holds. */
  readonly isLabelled: boolean;
  readonly value: string | undefined;
  readonly states: AriaState & { readonly focused: boolean };
  readonly children: AccessibleNode[];
  text(): string;
  rect(): Rect;
  /** A cell at which the mouse reaches it, if there is one. */
  point(): Point | undefined;
}

/** An element, or a line of text. */
export type AccessibleNode = AccessibleElement | string;

/** The widgets whose label is also that of the control in them. */
const LABELLERS = new Set(['Field', 'Question']);
/** The part that names a widget. */
const NAMING_PARTS: Partial<Record<string, string>> = {
  Field: 'label',
  Question: 'message',
  Panel: 'title',
  Divider: 'label',
};
const STATES = 'focused checked selected expanded disabled invalid required readonly busy'.split(' ');

const tidy = (text: string): string => text.replace(/\s+/g, ' ').trim();
const isInline = ({ kind }: TreeNode): boolean => kind === 'text' || kind === 'span' || kind === 'string';

/** Whether the box around a node cuts all of it off, with no way to scroll to it, as with key hints that do not fit. */
function isCutOff({ box, y, height }: TreeNode): boolean {
  if (box === undefined || (box.style.overflowY ?? box.style.overflow) !== 'hidden' || height === 0) return false;
  return y - box.shiftY >= box.height - box.borderBottom || y + height - box.shiftY <= box.borderTop;
}

const isLeftOut = (node: TreeNode): boolean =>
  node.hidden ||
  isCutOff(node) ||
  Boolean(node.props['aria-hidden']) ||
  node.kind === 'static' ||
  node.kind === 'portal';

function withoutCodes(text: string): string {
  const styled = new internal.StyledText();
  styled.append(text);
  return styled.text;
}

/** A label on a text is only another wording of it. */
const roleOf = (node: TreeNode): Role | undefined =>
  node.props.accessibleRole ??
  node.props['aria-role'] ??
  (node.isBox && (node.props.accessibleName ?? node.props['aria-label']) ? 'generic' : undefined);

function childrenOf(node: TreeNode): TreeNode[] {
  const children = node.children.filter((child) => !isLeftOut(child));
  return node.isBox && node.style.flexDirection?.endsWith('reverse') ? children.reverse() : children;
}

const isRow = (node: TreeNode): boolean =>
  node.kind === 'group' && node.parent
    ? isRow(node.parent)
    : node.isBox && !node.style.flexDirection?.startsWith('column');

function inlineText(node: TreeNode): string {
  if (node.kind === 'string') return node.value;
  const parts = childrenOf(node).map((child) => child.props['aria-label'] || inlineText(child));
  return (node.kind === 'group' ? '' : internal.ownText(node)) + parts.join('');
}

const accessibleValueOf = ({ props: { accessibleValue } }: TreeNode): string | undefined =>
  typeof accessibleValue === 'function' ? accessibleValue() : accessibleValue;

/** What an element holds, without its marks and other decoration. */
function textOf(node: TreeNode): string {
  const value = accessibleValueOf(node);
  if (value !== undefined) return value;
  if (isInline(node)) return withoutCodes(inlineText(node)).trim();
  const parts = childrenOf(node).map(textOf);
  return parts.filter(Boolean).join(isRow(node) ? ' ' : '\n');
}

function findPart(node: TreeNode, widget: string, part: string): TreeNode | undefined {
  for (const child of childrenOf(node)) {
    if (child.props.partOf === widget && child.props.part === part) return child;
    const found = child.props.widget === undefined ? findPart(child, widget, part) : undefined;
    if (found) return found;
  }
  return undefined;
}

function labelOf(node: TreeNode): string {
  const { accessibleName, 'aria-label': spoken, borderTitle, widget = '' } = node.props;
  const given = (accessibleName ?? spoken) || borderTitle;
  const part = !given && NAMING_PARTS[widget] && findPart(node, widget, NAMING_PARTS[widget]);
  return tidy(part ? textOf(part) : withoutCodes(given ?? ''));
}

class TreeReader {
  /** The nearest element with a role that is, or is around, what has the focus. */
  readonly #focused: TreeNode | undefined;

  constructor(
    focus: TreeNode | undefined,
    readonly origin: number,
  ) {
    let node = focus;
    while (node && !roleOf(node)) node = node.parent;
    this.#focused = node;
  }

  /** The elements and the lines of text in a node. `field` is the label that an unnamed control takes. */
  inside(node: TreeNode, field: string): AccessibleNode[] {
    if (isInline(node)) {
      const spans = childrenOf(node).flatMap((child) => this.#read(child, field).filter(isElement));
      const text = (!roleOf(node) && node.props['aria-label']) || textOf(node);
      const lines = text.split('\n').map(tidy).filter(Boolean);
      return spans.length === 1 && spans[0].name === lines.join(' ') ? spans : [...lines, ...spans];
    }
    const parts = childrenOf(node).map((child) => this.#read(child, field));
    if (!isRow(node)) return parts.flat();
    const joined: AccessibleNode[] = [];
    let isOpen = false;
    for (const part of parts.filter(({ length }) => length > 0)) {
      const isOneLine = part.length === 1 && typeof part[0] === 'string';
      if (isOpen && isOneLine) joined.push(`${joined.pop()} ${part[0]}`);
      else joined.push(...part);
      isOpen = isOneLine;
    }
    return joined;
  }

  #read(node: TreeNode, field: string): AccessibleNode[] {
    const role = roleOf(node);
    if (role === undefined) return this.inside(node, field);
    const { props } = node;
    const label = labelOf(node);
    const content = !label && hasTrait(role, 'content') ? tidy(textOf(node)) : '';
    const takesField = hasTrait(role, 'field') || props.widget === 'DatePicker';
    const name = label || content || (takesField ? field : '');
    const inside = this.inside(node, LABELLERS.has(props.widget ?? '') ? label : takesField ? '' : field);
    const value = accessibleValueOf(node);
    // What the name or the value says already is not repeated.
    const showsValue = (line: string): boolean => role !== 'textbox' && !!value && line.includes(value);
    const isNews = (child: AccessibleNode): boolean =>
      isElement(child)
        ? value === undefined || child.role !== 'generic'
        : !content && child !== name && !showsValue(child);
    let disabled = Boolean(props['aria-state']?.disabled);
    for (let at: TreeNode | undefined = node; at; at = at.parent) disabled ||= Boolean(at.props.disabled);
    const element: AccessibleElement = {
      node,
      role,
      name,
      isLabelled:
        name !== '' && (hasTrait(role, 'toggle') || !hasTrait(role, 'content') || label === props['aria-label']),
      value,
      states: { ...props['aria-state'], disabled, focused: node === this.#focused },
      children: inside.filter(isNews),
      text: () => textOf(node),
      rect: () => rectOf(node, this.origin),
      point: () => pointIn(node, this.origin),
    };
    return [element];
  }
}

const isElement = (node: AccessibleNode): node is AccessibleElement => typeof node !== 'string';

/** What an app shows, with its overlays last. `cursorRow` is the terminal's, which tells where an inline app stands. */
export function readTree({ tree, focus, display }: internal.Runtime, cursorRow: number): AccessibleNode[] {
  if (tree.root.children.length === 0) return [];
  internal.layOut(tree);
  const reader = new TreeReader(focus.node, display.cursorRow === undefined ? 0 : cursorRow - display.cursorRow);
  return [tree.root, ...tree.layers].flatMap((layer) => reader.inside(layer, ''));
}

/** All elements, in reading order. */
export const elementsOf = (nodes: AccessibleNode[]): AccessibleElement[] =>
  nodes.filter(isElement).flatMap((element) => [element, ...elementsOf(element.children)]);

export const describeElement = ({ role, name }: AccessibleElement): string =>
  name ? `${role} ${JSON.stringify(name)}` : role;

/** A line for each node, indented by its depth. */
export function printTree(nodes: AccessibleNode[], indent = ''): string {
  const lines = nodes.map((node) => {
    if (!isElement(node)) return `${indent}text ${JSON.stringify(node)}`;
    const states = STATES.filter((state) => node.states[state as keyof AriaState]);
    const value = node.value ? ` = ${JSON.stringify(node.value)}` : '';
    const line = `${indent}${describeElement(node)}${value}${states.length > 0 ? ` [${states.join(', ')}]` : ''}`;
    return node.children.length > 0 ? `${line}\n${printTree(node.children, `${indent}  `)}` : line;
  });
  return lines.join('\n');
}

export const outOfReach = (element: AccessibleElement): string =>
  `The ${describeElement(element)} is covered or out of view`;

/** Where to click the control that has a name, or why none of that name can be clicked. */
export function locateControl(nodes: AccessibleNode[], name: string): Point | string | undefined {
  const named = elementsOf(nodes).filter((each) => each.name === name && hasTrait(each.role, 'control'));
  if (named.length === 0) return undefined;
  const enabled = named.filter(({ states }) => !states.disabled);
  if (enabled.length === 0) return `The ${describeElement(named[0])} is disabled`;
  return enabled.map((each) => each.point()).find(Boolean) ?? outOfReach(enabled[0]);
}
