import type { Point, Style, Surface } from '@tessera/react';

export type PaintedPart = 'axis' | 'label' | 'grid' | 'threshold' | 'cursor';

/** What can change from one paint to the next at little cost. */
export interface PaintOptions {
  readonly styles: Readonly<Record<PaintedPart, Style>>;
  readonly grid: boolean;
  readonly cursorX: number | null;
}

/** A chart that is laid out for one size. */
export interface ChartView {
  readonly paint: (surface: Surface, options: PaintOptions) => void;
  /** The x of the sample that a cell stands for. */
  readonly pick: (cell: Point) => number | undefined;
  /** The x of a sample that is so many columns or bars on from another, or as far as there are any. */
  readonly step: (x: number, by: number) => number | undefined;
}
