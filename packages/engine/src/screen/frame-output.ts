import { Encoder } from '../diff/encoder.js';
import type { Capabilities } from '../terminal/capabilities.js';
import type { Tree } from '../tree/tree.js';
import type { Sink } from './screen.js';

const HIDE_CURSOR = '\x1b[?25l';
const SHOW_CURSOR = '\x1b[?25h';
/** A frame smaller than this reaches the terminal in one piece, and is drawn too fast to tear. */
const TINY_FRAME = 256;

/** An encoder whose bytes go out a frame at a time. */
export class FrameOutput extends Encoder {
  #cursorShown = true;

  constructor(
    tree: Tree,
    readonly capabilities: Capabilities,
    readonly sink: Sink,
    absolute: boolean,
  ) {
    super(capabilities, tree.glyphs, absolute);
  }

  /** Sends what has been encoded. Between frames the terminal has its own style and autowrap. */
  flush(showCursor: boolean): void {
    const { out } = this;
    this.resetStyle();
    this.guardEdge(false);
    const isLarge = out.length > TINY_FRAME;
    if (this.#cursorShown && (isLarge || !showCursor)) {
      out.prepend(HIDE_CURSOR);
      this.#cursorShown = false;
    }
    if (showCursor && !this.#cursorShown) out.ascii(SHOW_CURSOR);
    this.#cursorShown = showCursor;
    if (isLarge && this.capabilities.synchronizedOutput) {
      out.prepend('\x1b[?2026h');
      out.ascii('\x1b[?2026l');
    }
    if (out.length > 0) this.sink(out.bytes.subarray(0, out.length));
    out.reset();
  }
}
