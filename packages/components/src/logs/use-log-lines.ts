import { useFrame, useLatest } from '@tessera/react';
import { useLayoutEffect, useMemo, useReducer, useState } from 'react';
import type { LogBuffer } from './log-buffer.js';
import type { LogEntry } from './log-entry.js';
import type { LogFilter } from './log-filter.js';
import { LogMatches } from './log-matches.js';
import { RingBuffer } from './ring-buffer.js';

function catchUp(lines: RingBuffer<LogEntry>, buffer: LogBuffer): RingBuffer<LogEntry> {
  const oldest = buffer.total - buffer.length;
  lines.dropBefore(oldest);
  while (lines.end < buffer.total) lines.push(buffer.at(lines.end - oldest) as LogEntry);
  return lines;
}

/** What a view knows of its buffer. */
export interface LogLines {
  readonly matches: LogMatches;
  /** How many lines there are, filtered or not. */
  readonly length: number;
  /** How many lines have come since the pause. */
  readonly waiting: number;
}

/**
 * A view's own hold on a buffer's lines, so that they stay while it is paused and the buffer moves on. The first change
 * after a quiet time shows at once, and later ones once a frame, however many there are.
 */
export function useLogLines(buffer: LogBuffer, filter: LogFilter | undefined, isPaused: boolean): LogLines {
  const lines = useMemo(() => catchUp(new RingBuffer(buffer.capacity), buffer), [buffer]);
  const matches = useMemo(() => new LogMatches(lines, filter), [lines, filter]);
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  const [isBusy, setBusy] = useState(false);
  const [seen] = useState({ isStale: false });

  const update = (): void => {
    seen.isStale = false;
    if (!isPaused) catchUp(lines, buffer);
    matches.advance();
    redraw();
  };
  const onChange = useLatest((): void => {
    seen.isStale = true;
    if (isBusy) return;
    setBusy(true);
    update();
  });
  useLayoutEffect(() => buffer.subscribe(() => onChange.current()), [buffer, onChange]);
  const waiting = isPaused ? buffer.total - lines.end : 0;
  const shownWaiting = useLatest(waiting);
  // Lines may have come between the render and the subscription, during a pause, or while the view was hidden.
  useLayoutEffect(() => {
    const missing = buffer.total - lines.end;
    if (isPaused ? missing !== shownWaiting.current : missing !== 0 || lines.length !== buffer.length) update();
  }, [buffer, isPaused]);
  useFrame(() => (seen.isStale || !matches.isDone ? update() : setBusy(false)), {
    isActive: isBusy || seen.isStale || !matches.isDone,
  });

  return { matches, length: lines.length, waiting };
}
