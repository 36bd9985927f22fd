import { pinned } from '../color/color.js';
import type { ByteBuffer } from '../diff/byte-buffer.js';
import type { StoredPicture } from './picture.js';
import { MAX_PLACEHOLDERS, placeholder } from './placeholders.js';
import type { Placement } from './placement.js';

/** The indexed colours from 16 on, which are written with their number. */
const LOW_BYTES = 240;
const IDS = LOW_BYTES * 255;

/** The pictures that the terminal holds for an app. */
export class StoredPictures {
  /** Called when a picture is about to be sent. */
  onSend: (() => void) | undefined;
  readonly #removals = new Map<number, string>();
  readonly #sent = new Map<number, StoredPicture>();
  #toWrite = '';
  // The panes of a multiplexer share one terminal's ids.
  #count = Math.floor(Math.random() * IDS);

  /** Only the lowest and the highest byte are used, as 24-bit colours do not pass every multiplexer. */
  reserveId(): number {
    const count = this.#count++ % IDS;
    return (1 + Math.floor(count / LOW_BYTES)) * 2 ** 24 + 16 + (count % LOW_BYTES);
  }

  /** Has the next frame delete a picture. */
  release(id: number): void {
    this.#toWrite += this.#removals.get(id) ?? '';
    this.#removals.delete(id);
    this.#sent.delete(id);
  }

  /** Some terminals drop their pictures when the screen is erased. */
  doubt(): void {
    this.#sent.clear();
  }

  /** Turns a fallback into placeholders, and has the picture sent unless it has been. */
  show(placement: Placement<StoredPicture>): void {
    const { picture } = placement;
    const { id } = picture;
    if (Math.max(picture.columns, picture.rows) > MAX_PLACEHOLDERS) return;
    placement.replace(
      (column, row) => placeholder(id, column, row),
      () => pinned(id & 255),
      0,
    );
    if (this.#sent.get(id) === picture) return;
    this.#sent.set(id, picture);
    this.#removals.set(id, picture.removal);
    this.#toWrite += picture.sequence;
    this.onSend?.();
  }

  write(out: ByteBuffer): void {
    out.text(this.#toWrite);
    this.#toWrite = '';
  }

  /** The sequence that deletes them all. */
  takeRemovals(): string {
    for (const id of [...this.#removals.keys()]) this.release(id);
    const removals = this.#toWrite;
    this.#toWrite = '';
    return removals;
  }
}
