import type { ColorValue } from '@tessera/react';
import { type DotKind, DotRaster } from '@tessera/react';
import { clamp } from '@tessera/support';
import type { Bar } from '../paint-bar.js';
import { fractionOf } from '../scale.js';
import type { Frame } from './chart-frame.js';
import type { Plot } from './use-plots.js';

/** Draws the lines and the scatter plots, later ones over earlier ones. */
export function drawDots(plots: readonly Plot[], { area, xDomain, yDomain, span }: Frame, kind: DotKind): DotRaster {
  const raster = new DotRaster(kind, area.width, area.height);
  const bottom = raster.height - 1;
  const rise = Math.min(span * raster.cellHeight, bottom);
  for (const { points, type, color } of plots) {
    if (type === 'bar') continue;
    const { xs, ys } = points;
    let lastX = Number.NaN;
    let lastY = Number.NaN;
    for (let index = 0; index < xs.length; index++) {
      const x = fractionOf(xs[index], xDomain) * (raster.width - 1);
      const exact = bottom - fractionOf(ys[index], yDomain) * rise;
      const y = Number.isFinite(exact) ? exact : clamp(exact, 0, bottom);
      if (type === 'scatter' || Number.isNaN(lastY)) raster.set(x, y, color);
      else if (Math.round(x) !== Math.round(lastX) || Math.round(y) !== Math.round(lastY)) {
        raster.line(lastX, lastY, x, y, color);
      }
      lastX = x;
      lastY = y;
    }
  }
  return raster;
}

/** Lays out the bars, those of one place side by side. Where several fall in one column, the longest each way shows. */
export function layOutBars(plots: readonly Plot[], frame: Frame): (Bar & { color: ColorValue })[] {
  const { area, xDomain, yDomain, span, band } = frame;
  const series = plots.filter(({ type }) => type === 'bar');
  const room = fractionOf(xDomain.min + band, xDomain) * area.width;
  const gap = room >= series.length + 1 ? Math.max(1, Math.floor(room / 4)) : 0;
  const width = clamp(Math.floor((room - gap) / series.length + 1e-9), 1, area.width);
  const isSideBySide = room >= series.length;
  const group = isSideBySide ? width * series.length : 1;
  const rowsOf = (value: number): number => clamp(fractionOf(value, yDomain) * span, 0, area.height);
  const zero = rowsOf(0);
  const base = Math.round(zero);

  const bars = series.flatMap(({ points: { xs, ys }, color }, order) => {
    const tips = new Map<number, { x: number; tip: number }>();
    for (let index = 0; index < xs.length; index++) {
      const middle = fractionOf(xs[index], xDomain) * area.width;
      if (!(middle >= 0 && middle <= area.width) || Number.isNaN(ys[index])) continue;
      const left = clamp(Math.floor(middle) - (group >> 1), 0, Math.max(0, area.width - group));
      const x = area.x + left + (isSideBySide ? order * width : 0);
      const exact = rowsOf(ys[index]);
      if (exact === zero) continue;
      // A value that is not zero always shows, and on its own side of the base.
      const tip = exact > zero ? Math.max(exact, base + 1 / 8) : Math.min(exact, base - 1 / 8);
      const key = x * 2 + Number(tip > base);
      if (Math.abs(tip - base) > Math.abs((tips.get(key)?.tip ?? base) - base)) tips.set(key, { x, tip });
    }
    return [...tips.values()].map(({ x, tip }) => ({
      x,
      width,
      bottom: area.height - 1,
      base,
      tip: clamp(tip, 0, area.height),
      color,
    }));
  });
  // Short bars go last, so that long ones in the same column do not hide them.
  return bars.sort((a, b) => Math.abs(b.tip - base) - Math.abs(a.tip - base));
}
