import { clamp } from '@tessera/support';
import type { Style } from '../style/style.js';
import { contains, type TreeNode } from '../tree/tree.js';
import { Align, Edge, FlexDirection, Gutter, Justify, PositionType, Wrap } from '../yoga/enums.js';
import type { Length, YogaNode } from '../yoga/node.js';
import { isColumn } from './height-bounds.js';

/** Gives one prop to Yoga, or resets it for `undefined`. It returns what was expected if the value is not that. */
type Setter = (yoga: YogaNode, value: unknown) => string | undefined;

/** Yoga's floats count whole cells exactly up to here. */
const LARGEST = 2 ** 24;

function toNumber(value: unknown): number | undefined {
  const number = typeof value === 'string' && value.trim() !== '' ? Number(value) : value;
  return typeof number === 'number' && Number.isFinite(number) ? clamp(number, -LARGEST, LARGEST) : undefined;
}

const amount =
  (set: (yoga: YogaNode, value: number | undefined) => void): Setter =>
  (yoga, value) => {
    const number = toNumber(value);
    set(yoga, number);
    return number === undefined ? 'a finite number' : undefined;
  };

const length =
  (set: (yoga: YogaNode, value: Length) => void): Setter =>
  (yoga, value) => {
    // As in Ink, a string is a percentage with or without its sign.
    const percent = typeof value === 'string' ? toNumber(value.replace(/%$/, '')) : undefined;
    const size: Length = percent === undefined ? toNumber(value) : `${percent}%`;
    set(yoga, size);
    return size === undefined && value !== 'auto' ? 'a finite number or a percentage' : undefined;
  };

/** The first choice is the default. */
function choice<Value>(choices: Record<string, Value>, set: (yoga: YogaNode, value: Value) => void): Setter {
  const known = new Map<unknown, Value>(Object.entries(choices));
  const [fallback] = known.values();
  return (yoga, value) => {
    const chosen = known.get(value);
    set(yoga, chosen ?? fallback);
    return chosen !== undefined ? undefined : `one of ${[...known.keys()].join(', ')}`;
  };
}

const SIDES = { Top: Edge.Top, Right: Edge.Right, Bottom: Edge.Bottom, Left: Edge.Left };
const EDGES = Object.entries({ '': Edge.All, X: Edge.Horizontal, Y: Edge.Vertical, ...SIDES });
const ALIGN = {
  stretch: Align.Stretch,
  'flex-start': Align.FlexStart,
  center: Align.Center,
  'flex-end': Align.FlexEnd,
  baseline: Align.Baseline,
};

const ITEM_SETTERS = new Map<string, Setter>([
  ['width', length((yoga, value) => yoga.setWidth(value))],
  ['height', length((yoga, value) => yoga.setHeight(value))],
  ['minWidth', length((yoga, value) => yoga.setMinWidth(value))],
  ['minHeight', length((yoga, value) => yoga.setMinHeight(value))],
  ['maxWidth', length((yoga, value) => yoga.setMaxWidth(value))],
  ['maxHeight', length((yoga, value) => yoga.setMaxHeight(value))],
  ['flexBasis', length((yoga, value) => yoga.setFlexBasis(value))],
  ['flexGrow', amount((yoga, value) => yoga.setFlexGrow(Math.max(0, value ?? 0)))],
  ['aspectRatio', amount((yoga, value) => yoga.setAspectRatio(value))],
  ['alignSelf', choice({ auto: Align.Auto, ...ALIGN }, (yoga, value) => yoga.setAlignSelf(value))],
  [
    'position',
    choice(
      { relative: PositionType.Relative, absolute: PositionType.Absolute, static: PositionType.Static },
      (yoga, value) => yoga.setPositionType(value),
    ),
  ],
  ...Object.entries(SIDES).map(([side, edge]): [string, Setter] => [
    side.toLowerCase(),
    length((yoga, value) => yoga.setPosition(edge, value)),
  ]),
  ...EDGES.map(([side, edge]): [string, Setter] => [
    `margin${side}`,
    amount((yoga, value) => yoga.setMargin(edge, value)),
  ]),
]);

const SPREAD = {
  'space-between': Align.SpaceBetween,
  'space-around': Align.SpaceAround,
  'space-evenly': Align.SpaceEvenly,
};

const BOX_SETTERS = new Map<string, Setter>([
  ...ITEM_SETTERS,
  [
    'flexDirection',
    choice(
      {
        row: FlexDirection.Row,
        column: FlexDirection.Column,
        'row-reverse': FlexDirection.RowReverse,
        'column-reverse': FlexDirection.ColumnReverse,
      },
      (yoga, value) => yoga.setFlexDirection(value),
    ),
  ],
  [
    'flexWrap',
    choice({ nowrap: Wrap.NoWrap, wrap: Wrap.Wrap, 'wrap-reverse': Wrap.WrapReverse }, (yoga, value) =>
      yoga.setFlexWrap(value),
    ),
  ],
  [
    'justifyContent',
    choice(
      {
        'flex-start': Justify.FlexStart,
        center: Justify.Center,
        'flex-end': Justify.FlexEnd,
        'space-between': Justify.SpaceBetween,
        'space-around': Justify.SpaceAround,
        'space-evenly': Justify.SpaceEvenly,
      },
      (yoga, value) => yoga.setJustifyContent(value),
    ),
  ],
  ['alignItems', choice(ALIGN, (yoga, value) => yoga.setAlignItems(value))],
  [
    'alignContent',
    choice(
      {
        'flex-start': Align.FlexStart,
        center: Align.Center,
        'flex-end': Align.FlexEnd,
        stretch: Align.Stretch,
        ...SPREAD,
      },
      (yoga, value) => yoga.setAlignContent(value),
    ),
  ],
  ['gap', amount((yoga, value) => yoga.setGap(Gutter.All, value))],
  ['columnGap', amount((yoga, value) => yoga.setGap(Gutter.Column, value))],
  ['rowGap', amount((yoga, value) => yoga.setGap(Gutter.Row, value))],
  ...EDGES.map(([side, edge]): [string, Setter] => [
    `padding${side}`,
    amount((yoga, value) => yoga.setPadding(edge, value)),
  ]),
]);

function applyBorder(yoga: YogaNode, edge: Edge, old: number, isDrawn: boolean): number {
  const width = isDrawn ? 1 : 0;
  if (width !== old) yoga.setBorder(edge, width);
  return width;
}

function applyFrame(node: TreeNode, yoga: YogaNode): void {
  const { style } = node;
  const hasBorder = Boolean(style.borderStyle);
  node.borderTop = applyBorder(yoga, Edge.Top, node.borderTop, hasBorder && style.borderTop !== false);
  node.borderRight = applyBorder(yoga, Edge.Right, node.borderRight, hasBorder && style.borderRight !== false);
  node.borderBottom = applyBorder(yoga, Edge.Bottom, node.borderBottom, hasBorder && style.borderBottom !== false);
  node.borderLeft = applyBorder(yoga, Edge.Left, node.borderLeft, hasBorder && style.borderLeft !== false);
}

const isOverflow = (name: string): boolean => name === 'overflow' || name === 'overflowY' || name === 'overflowX';

function applyOverflow(node: TreeNode): void {
  const { overflow, overflowX = overflow, overflowY = overflow } = node.style;
  node.clipsX = overflowX === 'hidden' || overflowX === 'scroll';
  node.clipsY = overflowY === 'hidden' || overflowY === 'scroll';
  if (!node.clipsX && !node.clipsY) node.scroll = undefined;
}

/** Gives Yoga the props that differ from those it has. A bad value is reported, and counts as left out. */
export function applyStyle(node: TreeNode, yoga: YogaNode): void {
  const { isBox } = node;
  const setters = isBox ? BOX_SETTERS : ITEM_SETTERS;
  const next = node.style as Record<string, unknown>;
  const old = node.applied as Record<string, unknown> | undefined;
  if (isBox && old === undefined && next.flexDirection === undefined) yoga.setFlexDirection(FlexDirection.Row);
  let overflows = false;
  let frames = old?.borderStyle !== undefined;
  for (const name in next) {
    const value = next[name];
    if (name === 'children' || value === old?.[name]) continue;
    const set = setters.get(name);
    if (set === undefined) {
      overflows ||= isOverflow(name);
      frames ||= name === 'borderStyle';
      continue;
    }
    const expected = set(yoga, value);
    if (expected && value !== undefined && value !== null)
      node.tree.warn(`${name} must be ${expected}, so ${String(value)} is ignored.`);
  }
  if (old !== undefined) {
    for (const name in old) {
      if (name in next) continue;
      overflows ||= isOverflow(name);
      setters.get(name)?.(yoga, undefined);
    }
  }
  if (isBox && frames) applyFrame(node, yoga);
  if (isBox && overflows) applyOverflow(node);
  node.applied = node.style;
}

/** In a column, only a child that can make use of less room shrinks. Others would overlap, or lose rows to rounding. */
function shrinksInColumn(node: TreeNode, parent: TreeNode): boolean {
  const { style, clipsY, tree } = node;
  const scrolls = ({ overflow, overflowY = overflow }: Style): boolean => overflowY === 'scroll';
  if (scrolls(parent.style)) return false;
  const { flexGrow = 0, height } = style;
  return (
    flexGrow > 0 ||
    scrolls(style) ||
    (typeof height === 'string' && height !== 'auto') ||
    (typeof height !== 'number' &&
      (clipsY || (tree.shrinkers.size > 0 && [...tree.shrinkers].some((inner) => contains(node, inner)))))
  );
}

/** A bullet or a mark has nothing to give, and with a fraction less it could be rounded away. */
const isOneColumn = ({ block, style }: TreeNode): boolean =>
  block?.natural.width === 1 && (style.width ?? style.flexBasis) === undefined;

export function applyShrink(node: TreeNode, yoga: YogaNode, parent: TreeNode): void {
  const { style } = node;
  const { flexShrink } = style;
  const inColumn = !parent.isBox || isColumn(parent);
  const shrink = Math.max(
    0,
    toNumber(flexShrink) ??
      Number(node.rules !== undefined || (inColumn ? shrinksInColumn(node, parent) : !isOneColumn(node))),
  );
  if (shrink !== node.shrink) yoga.setFlexShrink(shrink);
  node.shrink = shrink;

  // Rows that each clip would otherwise share a clipped column in fractions, of which only some get a row.
  const isRow = inColumn && node.clipsY && parent.clipsY && node.flow.length > 0 && !node.rules;
  const keepsOneRow =
    isRow && (flexShrink ?? style.flexGrow ?? style.height ?? style.maxHeight ?? style.minHeight) === undefined;
  if (keepsOneRow || (node.keepsOneRow && style.minHeight === undefined))
    yoga.setMinHeight(keepsOneRow ? 1 : undefined);
  node.keepsOneRow = keepsOneRow;
}
