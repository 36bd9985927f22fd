import { Canvas, type DotKind, DotRaster, type Surface } from '@tessera/react';
import { type ReactNode, useMemo } from 'react';
import { type GraphicProps, rootProps } from '../root-props.js';
import { type Bounds, createDrawing, type Drawing, type Label } from './drawing.js';

/** The props of `PixelCanvas`. */
export interface PixelCanvasProps extends GraphicProps {
  /** Draws the picture. It is called when it is a new function, and when the canvas has a new size. */
  readonly draw: (drawing: Drawing) => void;
  /** Braille has 2×4 dots and one colour in a cell, half blocks 1×2 dots of any colours. @default 'braille' */
  readonly marker?: DotKind;
  /** The values of `x` at the left and right edges. @default dots, from 0 at the left */
  readonly xBounds?: Bounds;
  /** The values of `y` at the bottom and top edges. @default dots, from 0 at the top */
  readonly yBounds?: Bounds;
}

/** Points, lines and shapes in dots that are smaller than cells. */
export function PixelCanvas({ draw, marker = 'braille', xBounds, yBounds, ...props }: PixelCanvasProps): ReactNode {
  const paint = useMemo(() => {
    let raster: DotRaster | undefined;
    let labels: Label[] = [];
    return (surface: Surface): void => {
      if (raster?.columns !== surface.width || raster.rows !== surface.height) {
        raster = new DotRaster(marker, surface.width, surface.height);
        labels = [];
        draw(createDrawing(raster, labels, xBounds, yBounds));
      }
      raster.paint(surface);
      for (const { x, y, text, color } of labels) surface.text(x, y, text, { color });
    };
  }, [draw, marker, xBounds?.[0], xBounds?.[1], yBounds?.[0], yBounds?.[1]]);
  const defaultStyle = { width: '100%', height: 10 } as const;
  return <Canvas {...rootProps('PixelCanvas', props, { 'aria-label': '', defaultStyle })} paint={paint} />;
}
