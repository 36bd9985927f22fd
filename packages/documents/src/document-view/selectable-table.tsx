import { toTsv } from '@tessera/components';
import {
  type BoxProps,
  type DOMElement,
  type DragEvent,
  type Point,
  type TextStyle,
  useClipboard,
  useMouse,
} from '@tessera/react';
import { createContext, type ReactNode, use, useRef, useState } from 'react';
import type { BlockOf, MarkdownSpan } from '../markdown/blocks.js';
import { CellContext } from '../markdown/cell-context.js';
import { isAddress, textOf } from '../markdown/spans.js';

/** How the view around a table shows what is selected. An empty style inverts. */
export const SelectionStyleContext = createContext<TextStyle>({});

/** The cells from one to another, both included. */
type Corners = readonly [from: Point, to: Point];

const isBetween = (at: number, a: number, b: number): boolean => Math.min(a, b) <= at && at <= Math.max(a, b);

const cellText = (spans: readonly MarkdownSpan[]): string => textOf(spans.filter((each) => !isAddress(each)));

const textsWithin = ({ rows }: BlockOf<'table'>, [from, to]: Corners): string[][] =>
  rows
    .filter((_, y) => isBetween(y, from.y, to.y))
    .map((row) => row.filter((_, x) => isBetween(x, from.x, to.x)).map(cellText));

/** A table in which a drag selects a rectangle of cells, and copies it with tabs between them. */
export function SelectableTable({ block, children }: { block: BlockOf<'table'>; children: ReactNode }): ReactNode {
  const [corners, setCorners] = useState<Corners>();
  const cells = useRef(new Map<string, DOMElement>()).current;
  const given = use(SelectionStyleContext);
  const selected = Object.keys(given).length > 0 ? given : { inverse: true };
  const { copy } = useClipboard();
  useMouse(({ type }) => type === 'down' && setCorners(undefined), { isActive: corners !== undefined, motion: false });

  const cellAt = (pointer: Point): Point => {
    // Rows that are far from the view have no elements, and in a record the cells of a row lie one below another.
    const isReached = (x: number, y: number, byColumn: boolean): boolean => {
      const rect = cells.get(`${x} ${y}`)?.getBoundingRect();
      return rect !== undefined && rect.y <= pointer.y && (!byColumn || rect.x <= pointer.x);
    };
    const y = Math.max(
      0,
      block.rows.findLastIndex((_, y) => isReached(0, y, false)),
    );
    const top = cells.get(`0 ${y}`)?.getBoundingRect().y ?? pointer.y;
    if (pointer.y < top) return cellAt({ x: pointer.x, y: top });
    return {
      x: Math.max(
        0,
        block.align.findLastIndex((_, x) => isReached(x, y, true)),
      ),
      y,
    };
  };
  const propsOf = (y: number, x: number): BoxProps => ({
    ...(corners && isBetween(x, corners[0].x, corners[1].x) && isBetween(y, corners[0].y, corners[1].y) && selected),
    ref: (element) => void (element ? cells.set(`${x} ${y}`, element) : cells.delete(`${x} ${y}`)),
    onDrag(event: DragEvent): void {
      event.stopPropagation();
      const dragged: Corners = [{ x, y }, cellAt(event)];
      setCorners(dragged);
      if (event.phase === 'end') void copy(toTsv(textsWithin(block, dragged)));
    },
  });
  return <CellContext value={propsOf}>{children}</CellContext>;
}
