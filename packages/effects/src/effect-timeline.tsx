import { Box, type BoxProps, Canvas, type Surface, useTextWidth } from '@tessera/react';
import type { ReactNode } from 'react';
import type { CellEffect } from './fx/cell-effect.js';
import { formatTime, type TimelineRow, timelineRows, timelineSpan } from './timeline-rows.js';

/** The props of `EffectTimeline`. */
export interface EffectTimelineProps extends Omit<BoxProps, 'children'> {
  /** The effect to chart. */
  readonly effect: CellEffect;
  /** Marks this millisecond, and the effects that are playing at it. @default none */
  readonly time?: number;
}

const MUTED = { color: 'text.muted' } as const;
const GAP = 2;
const DURATION_COLUMNS = 7;
/** The least distance between two labels of the axis. */
const TICK_COLUMNS = 10;

/** The smallest of 1, 2 or 5 times a power of ten that is at least `least`. */
function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return Math.max(1, power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10));
}

/** Where time is drawn: its first column, its width, and the milliseconds that it covers. */
interface Track {
  readonly left: number;
  readonly width: number;
  readonly span: number;
}

const columnOf = ({ left, width, span }: Track, time: number): number =>
  left + Math.round(Math.min(1, time / span) * width);

const markOf = (track: Track, time: number): number => Math.min(columnOf(track, time), track.left + track.width - 1);

function paintAxis(surface: Surface, track: Track, y: number): void {
  surface.text(track.left, y, '─'.repeat(track.width), MUTED);
  const step = roundStep((track.span * TICK_COLUMNS) / track.width);
  for (let time = 0; time <= track.span; time += step) {
    surface.text(markOf(track, time), y, '┬', MUTED);
    surface.text(markOf(track, time), y + 1, time === 0 ? '0' : formatTime(time), MUTED);
  }
}

function paintBar(surface: Surface, track: Track, y: number, { effect, start, end }: TimelineRow): void {
  const from = markOf(track, start);
  const isGroup = effect.parts.length > 0;
  const bar = (isGroup ? '─' : '━').repeat(Math.max(1, columnOf(track, end) - from));
  surface.text(from, y, Number.isFinite(end) ? bar : `${bar.slice(1)}▸`, isGroup ? MUTED : { color: 'accent.primary' });
}

/** A chart of a composed effect: the tree of its parts, and when each of them plays. */
export function EffectTimeline({ effect, time, ...box }: EffectTimelineProps): ReactNode {
  const widthOf = useTextWidth();
  const rows = timelineRows(effect);
  const longest = Math.max(...rows.map((row) => widthOf(row.branch + row.effect.name)));

  const paint = (surface: Surface): void => {
    const names = Math.min(longest, Math.ceil(surface.width / 2));
    const width = surface.width - names - DURATION_COLUMNS - 2 * GAP;
    const track = { left: names + GAP, width, span: timelineSpan(rows) };
    const mark = time !== undefined && time >= 0 ? markOf(track, time) : undefined;
    for (const [y, row] of rows.entries()) {
      const indent = widthOf(row.branch);
      const bold = time !== undefined && time >= row.start && time < row.end;
      surface.text(0, y, row.branch, { ...MUTED, maxColumns: names });
      surface.text(indent, y, row.effect.name, { bold, maxColumns: names - indent });
      if (width < 1) continue;
      paintBar(surface, track, y, row);
      if (mark !== undefined) surface.text(mark, y, '│', { color: 'warning' });
      surface.text(
        surface.width - DURATION_COLUMNS,
        y,
        formatTime(row.effect.duration).padStart(DURATION_COLUMNS),
        MUTED,
      );
    }
    if (width < 1) return;
    paintAxis(surface, track, rows.length);
    if (mark !== undefined) surface.text(mark, rows.length, '▲', { color: 'warning' });
  };

  const spoken = rows.map(
    (row) => `${row.effect.name}, ${formatTime(row.effect.duration)}, from ${formatTime(row.start)}`,
  );
  return (
    <Box flexDirection="column" flexGrow={1} aria-label={spoken.join('\n')} {...box}>
      <Canvas height={rows.length + 2} paint={paint} />
    </Box>
  );
}
