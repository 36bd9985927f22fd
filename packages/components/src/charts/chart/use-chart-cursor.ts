import { type BoxProps, type DOMElement, type KeyAction, type MouseEvent, useKeymap } from '@tessera/react';
import type { RefObject } from 'react';
import { type Extent, extentOf } from '../scale.js';
import type { ChartView } from './chart-view.js';
import { samplesAround, xAt } from './samples.js';
import type { Plot } from './use-plots.js';

interface CursorOptions {
  readonly isActive: boolean;
  readonly x: number | null;
  readonly onMove: (x: number | null) => void;
  readonly plots: readonly Plot[];
  /** The view that was last painted. A screen reader has none. */
  readonly view: RefObject<ChartView | undefined>;
  /** The x that the axis can show. */
  readonly shown: Extent;
  readonly isSideways: boolean;
  readonly within: RefObject<DOMElement | null>;
}

const PAGE = 10;

/** The keys of a chart's cursor. It gives the handlers for the canvas. */
export function useChartCursor({
  isActive,
  x,
  onMove,
  plots,
  view,
  shown,
  isSideways,
  within,
}: CursorOptions): BoxProps {
  const go = (to: number | undefined): void => {
    if (to !== undefined) onMove(to);
  };
  /** The nearest sample beyond an x, in any series. */
  const beyond = (from: number, way: number): number | undefined => {
    const nearest = plots.flatMap(({ samples }) => {
      const index = samplesAround(samples, from)[way > 0 ? 'above' : 'below'];
      return index < 0 ? [] : [xAt(samples, index)];
    });
    const found = extentOf(nearest)[way > 0 ? 'min' : 'max'];
    return Number.isFinite(found) && found >= shown.min && found <= shown.max ? found : undefined;
  };
  const end = (way: number): number | undefined => {
    const limit = way > 0 ? shown.max : shown.min;
    return plots.some(({ samples }) => samplesAround(samples, limit).at >= 0) ? limit : beyond(limit, -way);
  };
  const move = (keys: string[], label: string, next: (from: number) => number | undefined): KeyAction => ({
    keys,
    label,
    // It comes in at the newest value of a line, and at the top of a list of bars.
    run: () => go(x === null ? end(isSideways ? -1 : 1) : next(x)),
  });
  const stepBy = (by: number) => (from: number) => view.current?.step(from, by) ?? beyond(from, by);
  const [back, on] = isSideways
    ? [
        ['up', 'k'],
        ['down', 'j'],
      ]
    : [
        ['left', 'h'],
        ['right', 'l'],
      ];
  useKeymap(
    {
      'chart.previous': move(back, 'previous', stepBy(-1)),
      'chart.next': move(on, 'next', stepBy(1)),
      'chart.previousValue': move([`shift+${back[0]}`], 'previous value', (from) => beyond(from, -1)),
      'chart.nextValue': move([`shift+${on[0]}`], 'next value', (from) => beyond(from, 1)),
      'chart.pageBack': move(['pageup'], 'ten back', stepBy(-PAGE)),
      'chart.pageForward': move(['pagedown'], 'ten on', stepBy(PAGE)),
      'chart.first': { keys: 'home', label: 'first', run: () => go(end(-1)) },
      'chart.last': { keys: 'end', label: 'last', run: () => go(end(1)) },
      'chart.hideCursor': { keys: 'escape', label: 'hide cursor', enabled: x !== null, run: () => onMove(null) },
    },
    { within, isActive },
  );
  const point = ({ localX, localY }: MouseEvent): void => go(view.current?.pick({ x: localX, y: localY }));
  return isActive ? { onMouseDown: point, onMouseMove: point, onDrag: point } : {};
}
