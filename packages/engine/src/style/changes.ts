// What a changed prop puts out of date.
export const REPAINT = 1;
export const RELAYOUT = 2;
export const RESHAPE = 4;
/** The parent's list of children in the layout, or their order of painting. */
export const REFLOW_PARENT = 8;
export const RESCROLL = 16;
/** The node's own list of children in the layout. */
export const REFLOW = 32;
/** A prop that is not style: a handler has come or gone, or the node's identity or role has changed. */
export const NON_STYLE = 64;

const each = (names: string, change: number): [string, number][] => names.split(' ').map((name) => [name, change]);
const SIDES = ['', 'Top', 'Bottom', 'Left', 'Right'];
const sided = (pattern: string, sides = SIDES): string => sides.map((side) => pattern.replace('*', side)).join(' ');

const CHANGES = new Map<string, number>([
  ...each('color backgroundColor dimColor bold italic underline strikethrough inverse blink hidden href', REPAINT),
  ...each(
    'accentColor textAlign opacity selectable borderJoin borderTitle borderTitleAlign borderTitleColor borderTitleBold',
    REPAINT,
  ),
  ...each(`${sided('border*Color')} ${sided('border*DimColor')} ${sided('border*BackgroundColor')}`, REPAINT),
  ...each('position top right bottom left width height minWidth minHeight maxWidth maxHeight aspectRatio', RELAYOUT),
  ...each('flexGrow flexShrink flexBasis alignSelf flexWrap justifyContent alignItems alignContent', RELAYOUT),
  ...each(`gap columnGap rowGap ${sided('margin*', [...SIDES, 'X', 'Y'])}`, RELAYOUT),
  ...each(sided('padding*', [...SIDES, 'X', 'Y']), RELAYOUT | REPAINT),
  ...each('borderStyle borderTop borderBottom borderLeft borderRight', RELAYOUT | REPAINT),
  ...each('overflow overflowX overflowY', RELAYOUT | REFLOW | REPAINT | NON_STYLE),
  ...each('scrollTop scrollLeft stickToEnd contentOffsetX contentOffsetY', RESCROLL),
  ...each('wrap literal', RESHAPE),
  ...each('display', REFLOW_PARENT | NON_STYLE),
  ...each('zIndex', REFLOW_PARENT | REPAINT),
  ['flexDirection', RELAYOUT | REFLOW],
  ...each('ref className widget part partOf defaultStyle resolver', 0),
  ...each('paint afterPaint selectionStyle cursor aria-label aria-hidden aria-role aria-state', REPAINT),
  ...each('transform', RESHAPE),
]);

function changeOf(name: string, before: unknown, after: unknown): number {
  // Handlers are read when an event comes, so a new function for an old one changes nothing.
  return CHANGES.get(name) ?? (typeof before === 'function' && typeof after === 'function' ? 0 : NON_STYLE);
}

/** What has to be done again when one set of props replaces another. */
export function changesBetween(before: object, after: object): number {
  const old = before as Record<string, unknown>;
  const next = after as Record<string, unknown>;
  let changes = 0;
  // Children are new in nearly every render, and passing them over by name halves the time.
  for (const name in next)
    if (name !== 'children' && next[name] !== old[name]) changes |= changeOf(name, old[name], next[name]);
  for (const name in old) if (name !== 'children' && !(name in next)) changes |= changeOf(name, old[name], undefined);
  return changes;
}
