import type { Surface, TextWidth } from '@tessera/react';
import { clamp } from '@tessera/support';
import { toNumber } from '../scale.js';
import { fitDomain, isWithin, labelsAcross, rulerOf } from './axis-layout.js';
import { barCells, eighthsOf, SIDEWAYS_BLOCKS } from './bar-cells.js';
import { baseOf, type ChartContent, levelsOf } from './chart-frame.js';
import type { ChartView, PaintOptions } from './chart-view.js';
import { paintAxes } from './paint-axes.js';
import { describeX } from './readout.js';
import { samplesAround } from './samples.js';
import type { Plot } from './use-plots.js';

/** A place has a bar for each series, or one for the stack. */
const barsOf = (plots: readonly Plot[]): number => (plots[0]?.isStacked ? 1 : plots.length);

/** With blank rows between the places, they ask for up to this many rows. Without, for twice as many. */
const AIRY_ROWS = 24;

/** The rows that so many places ask for, with their axis. */
export function sidewaysHeight({ plots, yAxis }: ChartContent, count: number): number {
  const bars = barsOf(plots);
  const airy = count * (bars + 1) - 1;
  return Math.min(airy <= AIRY_ROWS || bars > 1 ? airy : count, 2 * AIRY_ROWS) + (yAxis.isShown ? 2 : 0);
}

/** The first place to show, moved no more than it takes for the cursor to show. */
const scrollTo = (first: number, cursor: number, shown: number, count: number): number =>
  clamp(cursor < 0 ? first : clamp(first, cursor - shown + 1, cursor), 0, Math.max(0, count - shown));

/** Bars that grow to the right, one below the other. `scroll` holds the first of the `places` that shows. */
export function sidewaysView(
  content: ChartContent,
  { width, height }: Pick<Surface, 'width' | 'height'>,
  places: Float64Array,
  widthOf: TextWidth,
  scroll: { current: number },
): ChartView {
  const { plots, xAxis, yAxis, thresholds } = content;
  const bars = barsOf(plots);
  // Groups always stand apart, and single bars do if there is room.
  const gap = bars > 1 || 2 * places.length - 1 + (yAxis.isShown ? 2 : 0) <= height ? 1 : 0;
  const pitch = bars + gap;
  const needed = places.length * pitch - gap;
  const hasXAxis = yAxis.isShown && height >= Math.min(5, needed + 2);
  const rows = Math.min(needed, height - (hasXAxis ? 2 : 0));
  // The last row counts the places that do not fit.
  const shown = needed > rows ? Math.max(1, Math.floor((rows - 1 + gap) / pitch)) : places.length;
  const nameOf = (index: number): string => describeX(content, places[index]);

  // The ends and an even sample stand for the names of a long series.
  const stride = Math.ceil(places.length / 200);
  const names = Array.from({ length: Math.ceil(places.length / stride) + 1 }, (_, at) =>
    nameOf(Math.min(at * stride, places.length - 1)),
  );
  const labelWidth = Math.min(Math.max(...names.map((name) => widthOf(name))), Math.floor(width / 2) - 2);
  const hasYAxis = xAxis.isShown && labelWidth > 0;
  const left = hasYAxis ? labelWidth + 2 : 0;
  const area = { x: left, y: 0, width: width - left, height: rows };
  const ruler = rulerOf(yAxis, fitDomain(yAxis, levelsOf(content)));
  // The lengths are read off these, so there are more than an upright chart has.
  const xLabels = labelsAcross(yAxis, ruler, area, width, widthOf, Math.max(4, area.width / 6));
  const columnsAt = (fraction: number): number => clamp(fraction * area.width, 0, area.width);
  const zero = columnsAt(baseOf(ruler));
  // Each side that has bars keeps a column, however short they are.
  const base = clamp(Math.round(zero), zero > 0 ? 1 : 0, area.width - (zero < area.width ? 1 : 0));

  const paintPile = (surface: Surface, pile: readonly Plot[], x: number, y: number): void => {
    const layers = pile.map((plot) => {
      const value = toNumber(plot.drawn.data[samplesAround(plot.drawn, x).at]);
      return { plot, eighths: eighthsOf(columnsAt(ruler.fractionOf(value)), zero, base) };
    });
    for (const way of [1, -1]) {
      const side = layers.filter(({ eighths }) => eighths * way > 0);
      const columnOf = (step: number): number => (way > 0 ? base + step : base - step - 1);
      const cells = side.length > 0 ? barCells(side, SIDEWAYS_BLOCKS, (step) => columnOf(step) / area.width) : [];
      for (const [step, { glyph, style }] of cells.entries()) surface.text(left + columnOf(step), y, glyph, style);
    }
  };

  const paint = (surface: Surface, { styles, grid, cursorX }: PaintOptions): void => {
    const cursor = cursorX === null ? -1 : places.indexOf(cursorX);
    const first = scrollTo(scroll.current, cursor, shown, places.length);
    scroll.current = first;
    paintAxes(surface, { area, xLabels, yLabels: [], hasXAxis, hasYAxis }, styles.axis, styles.label);
    const marked = thresholds
      .filter(({ value }) => isWithin(ruler.fractionOf(value)))
      .map((each) => ({
        label: each.label?.replace(/\s+/g, ' '),
        at: left + clamp(Math.floor(columnsAt(ruler.fractionOf(each.value))), 0, area.width - 1),
        style: { ...styles.threshold, color: each.color ?? styles.threshold.color },
      }));
    for (let y = 0; y < rows; y++) {
      for (const { at } of grid ? xLabels : []) surface.text(at, y, '┊', styles.grid);
      for (const { at, style } of marked) surface.text(at, y, '╎', style);
    }
    for (let index = first; index < first + shown; index++) {
      const y = (index - first) * pitch;
      const name = nameOf(index);
      const look = index === cursor ? styles.cursor : styles.label;
      if (hasYAxis) surface.text(Math.max(0, labelWidth - widthOf(name)), y, name, { ...look, maxColumns: labelWidth });
      for (let bar = 0; bar < bars && y + bar < rows; bar++) {
        paintPile(surface, bars > 1 ? [plots[bar]] : plots, places[index], y + bar);
      }
      if (index === cursor) surface.text(Math.max(0, left - 1), y, '›', styles.cursor);
    }
    if (shown < places.length && rows > 1) {
      const beyond = [`↑ ${first} more`, `↓ ${places.length - first - shown} more`].filter(
        (text) => !text.includes(' 0 '),
      );
      surface.text(left, rows - 1, beyond.join('  '), styles.label);
    }
    // On the axis' line a label hides no bar.
    for (const { at, label = '', style } of hasXAxis ? marked : []) {
      const fits = at + widthOf(label) < width;
      surface.text(fits ? at : Math.max(0, at - widthOf(label)), rows, fits ? `╨${label}` : `${label}╨`, style);
    }
  };

  return {
    paint,
    pick: ({ y }) => (y >= 0 && y < shown * pitch ? places[scroll.current + Math.floor(y / pitch)] : undefined),
    step(x, by) {
      const from = by > 0 ? places.findLastIndex((place) => place <= x) : places.findIndex((place) => place >= x);
      return places[clamp((from < 0 && by < 0 ? places.length : from) + by, 0, places.length - 1)];
    },
  };
}
