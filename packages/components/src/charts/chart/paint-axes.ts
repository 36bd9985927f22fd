import type { Style, Surface, TextWidth } from '@tessera/react';
import type { AxisLayout, Frame } from './chart-frame.js';
import type { ChartThreshold } from './chart-types.js';

/** Paints the two axes, with their ticks and labels. */
export function paintAxes(surface: Surface, frame: AxisLayout, line: Style, label: Style): void {
  const { area, hasXAxis, hasYAxis } = frame;
  if (hasYAxis) {
    for (let y = 0; y < area.height; y++) surface.text(area.x - 1, y, '│', line);
    for (const { at, start, text } of frame.yLabels) {
      surface.text(start, at, text, label);
      surface.text(area.x - 1, at, '┤', line);
    }
  }
  if (!hasXAxis) return;
  if (hasYAxis) surface.text(area.x - 1, area.height, '╰', line);
  surface.text(area.x, area.height, '─'.repeat(area.width), line);
  for (const { at, start, text } of frame.xLabels) {
    surface.text(at, area.height, '┬', line);
    surface.text(start, area.height + 1, text, label);
  }
}

/** Paints dotted lines from the ticks. Across, they are at the lower edge of their rows, where the ticks' values lie. */
export function paintGrid(surface: Surface, { area, xLabels, yLabels, band }: Frame, style: Style): void {
  // Lines up through the middle of bars would say nothing.
  for (const { at } of band > 0 ? [] : xLabels) {
    for (let y = 0; y < area.height && at > area.x; y++) surface.text(at, y, '⡀', style);
  }
  for (const { at } of yLabels) surface.text(area.x, at, '⡀'.repeat(area.width), style);
}

/** Where a threshold lies: its row, and its dot counted up from that row's lower edge. */
function levelOf({ area, y, span }: Frame, value: number): { y: number; dot: number } | undefined {
  const dots = Math.round(y.fractionOf(value) * span * 4);
  return dots >= 0 && dots < area.height * 4 ? { y: area.height - 1 - (dots >> 2), dot: dots & 3 } : undefined;
}

/** Paints a threshold's dashed line. */
export function paintThreshold(surface: Surface, frame: Frame, { value, color }: ChartThreshold, style: Style): void {
  const level = levelOf(frame, value);
  if (level === undefined) return;
  const { x, width } = frame.area;
  const dashes = `${'⣀⠤⠒⠉'[level.dot]} `.repeat(width).slice(0, width);
  surface.text(x, level.y, dashes, { ...style, color: color ?? style.color });
}

/** Paints a threshold's label, which goes over the data. */
export function paintThresholdLabel(
  surface: Surface,
  frame: Frame,
  threshold: ChartThreshold,
  style: Style,
  widthOf: TextWidth,
): void {
  const level = levelOf(frame, threshold.value);
  if (level === undefined || !threshold.label) return;
  const text = ` ${threshold.label.replace(/\s+/g, ' ')}`;
  const maxColumns = Math.min(widthOf(text), frame.area.width >> 1);
  surface.text(surface.width - maxColumns, level.y, text, {
    ...style,
    color: threshold.color ?? style.color,
    maxColumns,
  });
}
