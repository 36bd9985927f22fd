import type { NodeProps, TreeNode } from '../core.js';
import { paletteColor } from '../text/chalk-styles.js';

const sided = (pattern: string, sides: string[]): string[] => sides.map((side) => pattern.replace('*', side));
const SIDES = ['', 'Top', 'Bottom', 'Left', 'Right'];
const SHARED = 'children ref backgroundColor aria-label aria-hidden'.split(' ');

const TEXT_PROPS = new Set([
  ...SHARED,
  ...'color dimColor bold italic underline strikethrough inverse wrap'.split(' '),
]);
const BOX_PROPS = new Set([
  ...SHARED,
  ...'aria-role aria-state display position top right bottom left gap columnGap rowGap'.split(' '),
  ...'width height minWidth minHeight maxWidth maxHeight aspectRatio borderStyle'.split(' '),
  ...'flexGrow flexShrink flexBasis flexDirection flexWrap alignItems alignSelf alignContent justifyContent'.split(' '),
  ...'overflow overflowX overflowY contentOffsetX contentOffsetY'.split(' '),
  ...['margin*', 'padding*'].flatMap((pattern) => sided(pattern, [...SIDES, 'X', 'Y'])),
  ...['border*', 'border*Color', 'border*DimColor', 'border*BackgroundColor'].flatMap((each) => sided(each, SIDES)),
]);

/** The props that Ink's `Box` or `Text` would take notice of. Others may mean something to the engine, and must not. */
export function inkProps(node: TreeNode, props: NodeProps): NodeProps {
  const known = node.kind === 'box' ? BOX_PROPS : TEXT_PROPS;
  for (const name in props) {
    if (known.has(name)) continue;
    return props.isVetted ? props : Object.fromEntries(Object.entries(props).filter(([each]) => known.has(each)));
  }
  return props;
}

/** The engine would choose other colours from a small palette than chalk does, and the two meet in one line of text. */
export function withPaletteColors(props: NodeProps): NodeProps {
  let adapted = props;
  for (const name in props) {
    const value = props[name as 'color'];
    if (typeof value === 'string' && name.endsWith('olor') && /^(?:#|rgb|ansi)/.test(value))
      adapted = { ...adapted, [name]: paletteColor(value) };
  }
  return adapted;
}
