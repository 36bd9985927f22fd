import { type CellEffect, stillFrom } from './fx/cell-effect.js';

/** One effect of a composition, with its times counted from the start of the whole. */
export interface TimelineRow {
  /** The lines of the tree, which go before the name. */
  readonly branch: string;
  readonly effect: CellEffect;
  readonly start: number;
  readonly end: number;
}

/** An effect and all that it is made of, depth first. A part ends no later than what holds it. */
export function timelineRows(
  effect: CellEffect,
  start = 0,
  limit = Number.POSITIVE_INFINITY,
  branch = '',
  indent = '',
): TimelineRow[] {
  const end = Math.min(limit, start + effect.duration);
  const rows = effect.parts.flatMap((part, index) => {
    const [twig, trunk] = index === effect.parts.length - 1 ? ['└ ', '  '] : ['├ ', '│ '];
    return timelineRows(part.effect, Math.min(end, start + part.start), end, indent + twig, indent + trunk);
  });
  return [{ branch, effect, start, end }, ...rows];
}

/** The milliseconds that the axis covers: all that ends, and some room for what does not. */
export function timelineSpan(rows: readonly TimelineRow[]): number {
  const times = rows.flatMap(({ start, end, effect }) => [start, end, Math.min(end, start + stillFrom(effect))]);
  const last = Math.max(...times.filter(Number.isFinite)) || 1000;
  return Number.isFinite(rows[0].end) ? last : last * 1.25;
}

export function formatTime(time: number): string {
  if (!Number.isFinite(time)) return 'endless';
  return time < 1000 ? `${Math.round(time)} ms` : `${Number((time / 1000).toFixed(2))} s`;
}
