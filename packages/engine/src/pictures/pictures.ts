import type { Encoder } from '../diff/encoder.js';
import type { Brush } from '../grid/brush.js';
import type { Grid } from '../grid/grid.js';
import { DrawnPictures } from './drawn-pictures.js';
import type { DrawnPicture, StoredPicture, TerminalPicture } from './picture.js';
import { Placement } from './placement.js';
import { StoredPictures } from './stored-pictures.js';

/**
 * The real pixels of an app. A picture is first painted as ordinary cells, its fallback, which anything may clip,
 * cover or fade. Only when the frame is complete do the cells that are still the same give way to the picture.
 */
export class Pictures {
  readonly stored = new StoredPictures();
  readonly drawn = new DrawnPictures();
  /** While set, only fallbacks show. */
  isOff = false;
  /** The frame that is being painted. Other grids, for history and copied text, keep the fallbacks. */
  #grid: Grid | undefined;
  #placements: Placement[] = [];

  /** To be called before a frame is painted. */
  begin(grid: Grid): void {
    this.#grid = this.isOff ? undefined : grid;
    this.drawn.begin();
  }

  place(brush: Brush, picture: TerminalPicture, x: number, y: number, paintFallback: () => void): void {
    if (brush.grid === this.#grid) this.#placements.push(new Placement(brush, picture, x, y, paintFallback));
    else paintFallback();
  }

  /** To be called between painting and the diff. `drawn.draw` follows the diff. */
  resolve(output: Encoder, shown: Grid): void {
    this.#grid = undefined;
    // From the top down, so that a picture covers those below it.
    for (const placement of this.#placements.splice(0).reverse()) {
      if (placement.picture.kind === 'stored') this.stored.show(placement as Placement<StoredPicture>);
      else this.drawn.show(placement as Placement<DrawnPicture>, shown);
    }
    this.stored.write(output.out);
  }
}
