import { Pictures, type Reply, type Terminal, type Tree, type WindowSize } from '@tessera/engine';
import { Store } from '../store.js';

/** What a terminal has said of its graphics. */
export interface GraphicsSupport {
  /** Whether it has said that it draws sixels. */
  readonly hasSixel: boolean;
  /** The size of a cell in pixels, once it has said that. */
  readonly cellSize?: { readonly width: number; readonly height: number };
}

/** No font is larger, in pixels. */
const LARGEST_CELL = 256;

/** The part of an app that only exists once it shows a picture. */
export class GraphicsState {
  readonly facts = new Store<GraphicsSupport>({ hasSixel: false });
  readonly pictures = new Pictures();
  #askedAt: WindowSize | undefined;
  #cellSize: GraphicsSupport['cellSize'];

  constructor(
    readonly tree: Tree,
    readonly terminal: Terminal,
  ) {
    tree.pictures = this.pictures;
  }

  /** Asks once for each size of the window, since a new size may come from a new font. */
  ask(): void {
    if (this.#askedAt !== this.tree.size && this.terminal.ask('graphics')) this.#askedAt = this.tree.size;
  }

  handleReply(reply: Reply): void {
    if (reply.kind === 'cellPixels' || reply.kind === 'windowPixels') {
      const { columns, rows } = reply.kind === 'cellPixels' ? { columns: 1, rows: 1 } : this.tree.size;
      const [width, height] = [Math.floor(reply.width / columns), Math.floor(reply.height / rows)];
      if (Math.min(width, height) >= 1 && Math.max(width, height) <= LARGEST_CELL) this.#cellSize = { width, height };
    } else if (reply.kind === 'attributes') {
      // This answer is the last, so all that has been heard makes one change.
      const [known, cellSize] = [this.facts.get(), this.#cellSize];
      const isSame = known.cellSize?.width === cellSize?.width && known.cellSize?.height === cellSize?.height;
      if (!isSame || known.hasSixel !== reply.hasSixel) this.facts.set({ hasSixel: reply.hasSixel, cellSize });
    }
  }
}
