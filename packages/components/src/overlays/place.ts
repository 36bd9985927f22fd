import type { Point, Rect } from '@tessera/react';
import { clamp } from '@tessera/support';

type Side = 'top' | 'bottom' | 'left' | 'right';

/** The side of the anchor, and the edge to line up with. Without an edge, the two are centred. */
export type Placement = Side | `${Side}-start` | `${Side}-end`;

/** Where something that floats goes. */
export interface PlacementProps {
  /** The side of the anchor, and how it lines up there. @default 'bottom-start' */
  readonly placement?: Placement;
  /** Cells between it and the anchor. @default 0 */
  readonly offset?: number;
  /** Takes the opposite side if it does not fit and there is more room there. @default true */
  readonly flip?: boolean;
  /** Shifts it to stay in the window. @default true */
  readonly clamp?: boolean;
}

/** A stretch of one axis. */
type Span = readonly [start: number, length: number];

const whole = (value: number): number => (Number.isFinite(value) ? Math.round(value) : 0);
const spans = ({ x, y, width, height }: Rect): Record<'x' | 'y', Span> => ({
  x: [whole(x), width],
  y: [whole(y), height],
});
/** What is too long to fit keeps its start in view. */
const keepIn = ([start, length]: Span, at: number, size: number): number => clamp(at, start, start + length - size);

/** The top left cell for a box of some size beside an anchor. */
export function place(
  anchor: Rect,
  size: Pick<Rect, 'width' | 'height'>,
  bounds: Rect,
  { placement = 'bottom-start', offset = 0, flip = true, clamp: staysInside = true }: PlacementProps,
): Point {
  const [side, edge] = placement.split('-');
  const [main, cross] = side === 'top' || side === 'bottom' ? (['y', 'x'] as const) : (['x', 'y'] as const);
  const [target, room, extent] = [spans(anchor), spans(bounds), { x: size.width, y: size.height }];

  const before = target[main][0] - whole(offset);
  const after = target[main][0] + target[main][1] + whole(offset);
  const [roomBefore, roomAfter] = [before - room[main][0], room[main][0] + room[main][1] - after];
  const wantsBefore = side === 'top' || side === 'left';
  const [wanted, other] = wantsBefore ? [roomBefore, roomAfter] : [roomAfter, roomBefore];
  const flips = flip && wanted < extent[main] && other > wanted;

  const slack = target[cross][1] - extent[cross];
  const at = { x: 0, y: 0 };
  at[main] = wantsBefore === flips ? after : before - extent[main];
  at[cross] = target[cross][0] + (edge === 'start' ? 0 : edge === 'end' ? slack : Math.floor(slack / 2));
  return staysInside ? { x: keepIn(room.x, at.x, extent.x), y: keepIn(room.y, at.y, extent.y) } : at;
}
