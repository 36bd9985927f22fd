import { type CellRange, type DOMElement, type Point, useTextSelection } from '@tessera/react';
import { clamp } from '@tessera/support';
import { type RefObject, useLayoutEffect, useReducer, useRef } from 'react';
import type { TerminalScreen } from '../terminal-screen.js';

/** The props of `Terminal` that are about its selection. */
export interface TerminalSelectionProps {
  /**
   * The selected cells, or `null` for none, if you keep them. `y` counts from the oldest row of the history, so the
   * first row in view is `historyRows - scrollOffset`. @default the terminal keeps them
   */
  readonly selection?: CellRange | null;
  /** The user has changed or ended the selection, or a full history has dropped rows above it. */
  readonly onSelectionChange?: (selection: CellRange | null, text: string) => void;
}

const keyOf = (range: CellRange | null): string =>
  range ? [range.start.x, range.start.y, range.end.x, range.end.y].join() : '';

const moved = ({ start, end }: CellRange, rows: number): CellRange => ({
  start: { x: start.x, y: start.y + rows },
  end: { x: end.x, y: end.y + rows },
});

/** The part of a range that is on a screen or in its history, with its ends in order. */
export function within(range: CellRange | null | undefined, screen: TerminalScreen): CellRange | null {
  if (!range) return null;
  const last = { x: screen.columns - 1, y: screen.historyRows + screen.rows - 1 };
  const whole = ({ x, y }: Point): Point => ({ x: clamp(Math.floor(x) || 0, 0, last.x), y: Math.floor(y) || 0 });
  const [start, end] = [range.start, range.end].map(whole).sort((a, b) => a.y - b.y || a.x - b.x);
  if (end.y < 0 || start.y > last.y) return null;
  return { start: start.y < 0 ? { x: 0, y: 0 } : start, end: end.y > last.y ? last : end };
}

/**
 * Ties the props to the app's one selection, which the mouse changes and Ctrl+C copies. In `viewport` the history begins
 * at the row `top`. A selection that has been ended is not made again, or Ctrl+C would never reach the program.
 */
export function useSelection(
  viewport: RefObject<DOMElement | null>,
  screen: TerminalScreen,
  top: number,
  { selection, onSelectionChange }: TerminalSelectionProps,
): void {
  const { rangeIn, select, getText } = useTextSelection();
  const last = useRef({ given: '', shown: '', awaitsAnswer: false }).current;
  const [, look] = useReducer((count: number) => count + 1, 0);
  useLayoutEffect(() => {
    if (selection === undefined && !onSelectionChange) return;
    const found = rangeIn(viewport.current);
    const [given, shown] = [within(selection, screen), within(found && moved(found, -top), screen)];
    const isNew = selection !== undefined && keyOf(given) !== last.given;
    last.given = keyOf(given);
    if (!isNew && keyOf(shown) !== last.shown) {
      last.shown = keyOf(shown);
      last.awaitsAnswer = selection !== undefined && shown !== null;
      onSelectionChange?.(shown, shown ? getText() : '');
      // An app that refuses the change does not render.
      if (last.awaitsAnswer) look();
    } else if (isNew || last.awaitsAnswer) {
      last.awaitsAnswer = false;
      last.shown = last.given;
      if (keyOf(shown) !== last.given) select(viewport.current, given ? moved(given, top) : undefined);
    }
  });
}
