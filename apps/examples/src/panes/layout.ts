import type { Rect } from 'tessera-tui';
import { Session } from './session.js';

export type Orientation = 'horizontal' | 'vertical';
export type Direction = 'left' | 'right' | 'up' | 'down';

/** Two parts of the window. `share` is that of the first, from 0 to 1. */
export interface Split {
  readonly orientation: Orientation;
  readonly share: number;
  readonly parts: readonly [Layout, Layout];
}

export type Layout = Session | Split;

export const sessionsOf = (layout: Layout): Session[] =>
  layout instanceof Session ? [layout] : layout.parts.flatMap(sessionsOf);

/** The splits around a pane, the innermost first. */
export function splitsAround(layout: Layout, pane: Session): Split[] {
  if (layout instanceof Session) return [];
  const part = layout.parts.find((each) => sessionsOf(each).includes(pane));
  return part ? [...splitsAround(part, pane), layout] : [];
}

export function replace(layout: Layout, old: Layout, next: Layout): Layout {
  if (layout === old) return next;
  if (layout instanceof Session) return layout;
  return { ...layout, parts: [replace(layout.parts[0], old, next), replace(layout.parts[1], old, next)] };
}

/** The other part of a pane's split takes its room. Nothing is left of the last pane. */
export function remove(layout: Layout, pane: Session): Layout | undefined {
  if (layout instanceof Session) return layout === pane ? undefined : layout;
  const [first, second] = layout.parts.map((part) => remove(part, pane));
  return first && second ? { ...layout, parts: [first, second] } : (first ?? second);
}

/** Whether a rectangle lies next to another, with only a handle between them. */
export function isBeside(from: Rect, to: Rect, direction: Direction): boolean {
  const isLevel = from.y < to.y + to.height && to.y < from.y + from.height;
  const isPlumb = from.x < to.x + to.width && to.x < from.x + from.width;
  return {
    left: isLevel && to.x + to.width + 1 === from.x,
    right: isLevel && from.x + from.width + 1 === to.x,
    up: isPlumb && to.y + to.height + 1 === from.y,
    down: isPlumb && from.y + from.height + 1 === to.y,
  }[direction];
}
