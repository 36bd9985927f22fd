import type { ColorValue, DotRaster } from '@tessera/react';

/** The values at the two ends of an axis. */
export type Bounds = readonly [from: number, to: number];

type Coordinates = readonly [x: number, y: number];

/** How a shape is drawn. */
export interface ShapeOptions {
  /** @default the canvas's colour */
  readonly color?: ColorValue;
  /** Fills it, instead of drawing its outline. @default false */
  readonly fill?: boolean;
}

type Stroke = Pick<ShapeOptions, 'color'>;

/** What a `PixelCanvas` is drawn with. Whatever lies outside it, or is not a finite number, is left out. */
export interface Drawing {
  /** The dots across the canvas. */
  readonly width: number;
  /** The dots down the canvas. */
  readonly height: number;
  point(x: number, y: number, options?: Stroke): void;
  line(x0: number, y0: number, x1: number, y1: number, options?: Stroke): void;
  /** Joins each point to the next. */
  polyline(points: readonly Coordinates[], options?: Stroke): void;
  /** Also joins the last point to the first. */
  polygon(points: readonly Coordinates[], options?: ShapeOptions): void;
  /** A rectangle between two opposite corners, which are part of it. */
  rect(x0: number, y0: number, x1: number, y1: number, options?: ShapeOptions): void;
  circle(x: number, y: number, radius: number, options?: ShapeOptions): void;
  /** Writes text over all dots, from the cell that holds a point. */
  text(x: number, y: number, text: string, options?: Stroke): void;
}

/** Text at a cell. */
export interface Label extends Stroke {
  readonly x: number;
  readonly y: number;
  readonly text: string;
}

function stroke(raster: DotRaster, dots: readonly Coordinates[], color?: ColorValue): void {
  for (const [index, [x, y]] of dots.entries()) {
    const [fromX, fromY] = dots[Math.max(0, index - 1)];
    if (Number.isFinite(x + y + fromX + fromY)) raster.line(fromX, fromY, x, y, color);
  }
}

/** Fills by the even-odd rule. `ring` ends where it began. */
function fillRing(raster: DotRaster, ring: readonly Coordinates[], color?: ColorValue): void {
  for (let y = 0; y < raster.height; y++) {
    const crossings: number[] = [];
    for (let index = 1; index < ring.length; index++) {
      const [[x0, y0], [x1, y1]] = [ring[index - 1], ring[index]];
      if (y0 <= y !== y1 <= y) crossings.push(x0 + ((y - y0) / (y1 - y0)) * (x1 - x0));
    }
    crossings.sort((a, b) => a - b);
    for (let index = 1; index < crossings.length; index += 2)
      raster.line(crossings[index - 1], y, crossings[index], y, color);
  }
}

/** Goes by rows and by columns, so the outline has no gaps, and a huge one costs no more than the canvas. */
function ellipse(
  raster: DotRaster,
  [x, y]: Coordinates,
  across: number,
  down: number,
  { color, fill }: ShapeOptions,
): void {
  const reach = (offset: number, radius: number, other: number): number =>
    other * Math.sqrt(1 - (offset && offset / radius) ** 2);
  for (let row = 0; row < raster.height; row++) {
    const half = reach(row - y, down, across);
    if (fill && half >= 0) raster.line(x - half, row, x + half, row, color);
    for (const side of [-half, half]) raster.set(x + side, row, color);
  }
  for (let column = 0; column < raster.width; column++) {
    const half = reach(column - x, across, down);
    for (const side of [-half, half]) raster.set(column, y + side, color);
  }
}

/** Draws on a raster, and adds text to `labels`. Without bounds an axis counts dots from the top left. */
export function createDrawing(raster: DotRaster, labels: Label[], xBounds?: Bounds, yBounds?: Bounds): Drawing {
  const { width, height } = raster;
  const [left, right] = xBounds ?? [0, 0];
  const [bottom, top] = yBounds ?? [0, 0];
  const scaleX = xBounds ? (width - 1) / (right - left) : 1;
  const scaleY = yBounds ? (height - 1) / (bottom - top) : 1;
  const toDot = ([x, y]: Coordinates): Coordinates => [(x - left) * scaleX, (y - top) * scaleY];

  const polyline: Drawing['polyline'] = (points, options) => stroke(raster, points.map(toDot), options?.color);
  const polygon: Drawing['polygon'] = (points, { color, fill } = {}) => {
    const corners = points.map(toDot).filter(([x, y]) => Number.isFinite(x + y));
    const ring = [...corners, ...corners.slice(0, 1)];
    if (fill) fillRing(raster, ring, color);
    stroke(raster, ring, color);
  };
  return {
    width,
    height,
    polyline,
    polygon,
    point: (x, y, options) => raster.set(...toDot([x, y]), options?.color),
    line(x0, y0, x1, y1, options) {
      if (Number.isFinite(x1 + y1))
        polyline(
          [
            [x0, y0],
            [x1, y1],
          ],
          options,
        );
    },
    rect(x0, y0, x1, y1, options) {
      if (Number.isFinite(x0 + y0 + x1 + y1))
        polygon(
          [
            [x0, y0],
            [x1, y0],
            [x1, y1],
            [x0, y1],
          ],
          options,
        );
    },
    circle(x, y, radius, options = {}) {
      if (Number.isFinite(x + y + radius))
        ellipse(raster, toDot([x, y]), Math.abs(radius * scaleX), Math.abs(radius * scaleY), options);
    },
    text(x, y, text, options) {
      const [across, down] = toDot([x, y]).map(Math.round);
      labels.push({ x: across / raster.cellWidth, y: down / raster.cellHeight, text, color: options?.color });
    },
  };
}
