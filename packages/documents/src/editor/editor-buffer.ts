import {
  comparePositions,
  mapPosition,
  TextBuffer,
  type TextChange,
  type TextPosition,
  type TextRange,
} from '@tessera/components';
import type { ColorValue } from '@tessera/react';
import { toLineFeeds } from '../files/line-ends.js';

/** Somebody else who is in a text. */
export interface Participant {
  readonly caret: TextPosition;
  /** The other end of their selection. @default none */
  readonly anchor?: TextPosition;
  /** Shown at the right end of their caret's row. @default none */
  readonly name?: string;
  /** @default one of the theme's, by their order */
  readonly color?: ColorValue;
}

/** The text of an `Editor`, with its caret, its history and the other participants. `createEditorBuffer` makes one. */
export class EditorBuffer extends TextBuffer {
  #saved: readonly string[] = [...this.lines];
  /** The lines before `#unchangedHead`, and the last `#unchangedTail`, are known to be as they were saved. */
  #unchangedHead = Number.POSITIVE_INFINITY;
  #unchangedTail = Number.POSITIVE_INFINITY;
  #firstEdit: TextPosition | undefined;
  #participants: ReadonlyMap<string, Participant> = new Map();
  readonly #watchers = new Set<() => void>();

  constructor(text = '') {
    super(toLineFeeds(text));
    this.subscribe((change) => {
      if (change) this.#trackChange(change);
      else this.#notify();
    });
  }

  /** Whether the text differs from what was last saved. Undoing, or typing it back, makes it false again. */
  get isModified(): boolean {
    const { lines } = this;
    if (lines.length !== this.#saved.length) return true;
    for (; this.#unchangedHead < lines.length - this.#unchangedTail; this.#unchangedHead++)
      if (lines[this.#unchangedHead] !== this.#saved[this.#unchangedHead]) return true;
    this.#unchangedHead = this.#unchangedTail = Number.POSITIVE_INFINITY;
    return false;
  }

  /** The earliest place that has been edited since the text was saved, for `TextFile.save`. */
  get firstEdit(): TextPosition | undefined {
    return this.#firstEdit;
  }

  /** The other participants, by their ids. Their carets move with the text. It is a new map after each change. */
  get participants(): ReadonlyMap<string, Participant> {
    return this.#participants;
  }

  /** Calls a listener when the text, the caret, the participants or `isModified` may have changed. The result stops that. */
  readonly watch = (listener: () => void): (() => void) => {
    this.#watchers.add(listener);
    return () => this.#watchers.delete(listener);
  };

  /** Notes what has been saved. Give the text if the user may have typed on meanwhile. */
  markSaved(text = this.text): void {
    this.#saved = toLineFeeds(text).split('\n');
    this.#unchangedHead = this.#unchangedTail = 0;
    if (text === this.text) this.#firstEdit = undefined;
    this.#notify();
  }

  /** Starts over with another text, which counts as saved, and no history. The caret goes to its start. */
  override reset(text: string): void {
    this.transact(() => {
      super.reset(toLineFeeds(text));
      this.select({ line: 0, column: 0 });
      this.markSaved();
    });
  }

  /** Adds or moves a participant, or without one takes them out. */
  setParticipant(id: string, participant: Participant | undefined): void {
    const next = new Map(this.#participants);
    if (participant) {
      const { caret, anchor } = participant;
      next.set(id, { ...participant, caret: this.clamp(caret), anchor: anchor && this.clamp(anchor) });
    } else next.delete(id);
    this.#participants = next;
    this.#notify();
  }

  /** Replaces a range, as for another participant: the caret, the selection and the view stay by their text. */
  override applyEdit(range: TextRange, text: string): void {
    super.applyEdit(range, toLineFeeds(text));
  }

  #trackChange(change: TextChange): void {
    if (!this.#firstEdit || comparePositions(change.start, this.#firstEdit) < 0) this.#firstEdit = change.start;
    this.#unchangedHead = Math.min(this.#unchangedHead, change.start.line);
    this.#unchangedTail = Math.min(this.#unchangedTail, this.lines.length - 1 - change.newEnd.line);
    if (this.#participants.size === 0) return;
    this.#participants = new Map(
      [...this.#participants].map(([id, { caret, anchor, ...rest }]) => [
        id,
        { ...rest, caret: mapPosition(caret, change), anchor: anchor && mapPosition(anchor, change) },
      ]),
    );
  }

  #notify(): void {
    for (const watcher of [...this.#watchers]) watcher();
  }
}

/** Makes the text of an `Editor`. It lives outside React, so it survives a remount and several editors can show it. */
export const createEditorBuffer = (text = ''): EditorBuffer => new EditorBuffer(text);
