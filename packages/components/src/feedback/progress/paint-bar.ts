import type { Surface, TextStyle } from '@tessera/react';
import { clamp } from '@tessera/support';
import type { ColorGradient } from '@tessera/theme';

/** How a bar looks now. */
export interface Bar {
  /** From 0 to 1, or `undefined` for a piece that travels to and fro. */
  readonly ratio: number | undefined;
  /** The milliseconds for which that piece has travelled. */
  readonly time: number;
  readonly variant: 'line' | 'block';
  readonly fill: TextStyle;
  readonly track: TextStyle;
  readonly gradient: ColorGradient | undefined;
}

/** The steps in which one cell fills, from empty to full. */
const STEPS = { line: '─╸━', block: ' ▏▎▍▌▋▊▉█' };
const BOUNCE_PERIOD = 2400;

/** The columns that are filled. The end may lie inside a cell. */
export function filledSpan({ ratio, time }: Bar, width: number): [start: number, end: number] {
  if (ratio !== undefined) return [0, ratio * width];
  const length = Math.ceil(width / 4);
  const start = Math.round(((width - length) * (1 - Math.cos((2 * Math.PI * time) / BOUNCE_PERIOD))) / 2);
  return [start, start + length];
}

/** The style of the fill in a column. A gradient spans the whole track, so a colour always means the same amount. */
export const fillAt = ({ fill, gradient }: Bar, x: number, width: number): TextStyle =>
  gradient ? { ...fill, color: gradient.at(x / Math.max(1, width - 1)) } : fill;

/** Paints a bar on every row of a surface. It rounds down, so only finished work looks finished. */
export function paintBar(surface: Surface, bar: Bar): void {
  const { width, visible } = surface;
  const steps = STEPS[bar.variant];
  const full = steps.length - 1;
  const [start, end] = filledSpan(bar, width);
  for (let x = visible.x; x < visible.x + visible.width; x++) {
    const step = x < start ? 0 : clamp(Math.floor((end - x) * full + 1e-9), 0, full);
    const style = step === 0 ? bar.track : { backgroundColor: bar.track.backgroundColor, ...fillAt(bar, x, width) };
    for (let y = visible.y; y < visible.y + visible.height; y++) surface.text(x, y, steps[step], style);
  }
}
