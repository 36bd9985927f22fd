import { comparePositions, mapPosition, motions, type TextBuffer, type TextPosition } from '@tessera/components';
import { useMemo } from 'react';

/** A caret that waits while another is the buffer's. */
interface Waiting {
  anchor: TextPosition;
  caret: TextPosition;
}

const ORIGIN: TextPosition = { line: 0, column: 0 };

/**
 * The carets of the editors that show one buffer. They take turns at being the buffer's own, so that whatever reads or
 * edits the buffer deals with the editor that was used last.
 */
class Carets {
  /** That of all the editors which have not asked for one. */
  readonly #shared: Waiting;
  readonly #all = new Set<WeakRef<Waiting>>();
  #active: Waiting;
  #hasBeenUsed = false;

  constructor(readonly buffer: TextBuffer) {
    this.#shared = this.#active = this.add();
    buffer.subscribe((change) => {
      if (!change) return;
      const isAllNew =
        comparePositions(change.start, ORIGIN) === 0 &&
        comparePositions(change.newEnd, motions.end(buffer.lines)) === 0;
      for (const held of this.#all) {
        const waiting = held.deref();
        if (!waiting) this.#all.delete(held);
        else
          for (const end of ['anchor', 'caret'] as const)
            waiting[end] = isAllNew ? ORIGIN : mapPosition(waiting[end], change);
      }
    });
  }

  /** It is held weakly, since it has to follow the text also while its editor is hidden, when no effect runs. */
  add(): Waiting {
    const waiting = { anchor: this.buffer.anchor, caret: this.buffer.caret };
    this.#all.add(new WeakRef(waiting));
    return waiting;
  }

  activate(waiting = this.#shared): void {
    const isFirstTurn = !this.#hasBeenUsed;
    this.#hasBeenUsed = true;
    if (waiting === this.#active) return;
    const present = { anchor: this.buffer.anchor, caret: this.buffer.caret };
    Object.assign(this.#active, present);
    // Before any turn has been taken, the buffer's caret is where the app wants the user to start.
    if (isFirstTurn) Object.assign(waiting, present);
    this.#active = waiting;
    this.buffer.select(waiting.anchor, waiting.caret);
  }
}

const caretsByBuffer = new WeakMap<TextBuffer, Carets>();

/** Gives the function that makes an editor's caret the buffer's, which is to be called before the editor is used. */
export function useOwnCaret(buffer: TextBuffer, isOwn: boolean): () => void {
  return useMemo(() => {
    if (!isOwn) return () => caretsByBuffer.get(buffer)?.activate();
    const carets = caretsByBuffer.get(buffer) ?? new Carets(buffer);
    caretsByBuffer.set(buffer, carets);
    const own = carets.add();
    return () => carets.activate(own);
  }, [buffer, isOwn]);
}
