import type { Surface } from '@tessera/engine';
import type { ExoticComponent } from 'react';
import { BOX } from '../host/element-types.js';
import type { BoxProps } from './box.js';

/** The props of `Canvas`. */
export interface CanvasProps extends BoxProps {
  /**
   * Paints the canvas. It is called when it is a new function, and whenever the cells have to be painted again, so
   * it must give the same picture each time.
   */
  readonly paint: (surface: Surface) => void;
}

/** A box whose cells a function paints. It has no size of its own, and its children lie over the picture. */
export const Canvas = BOX as unknown as ExoticComponent<CanvasProps>;
