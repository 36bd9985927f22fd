import type { TextPosition } from './position.js';

/** An edit, with all that it takes to undo it. */
export interface Edit {
  readonly start: TextPosition;
  readonly removed: string;
  readonly inserted: string;
}

export interface Caret {
  readonly anchor: TextPosition;
  readonly caret: TextPosition;
}

/** What one undo takes back. */
export interface Step {
  readonly edits: Edit[];
  readonly before: Caret;
  after: Caret;
}

const MAX_STEPS = 1000;
const MAX_CHARACTERS = 16_000_000;

const sizeOf = ({ edits }: Step): number =>
  edits.reduce((sum, { removed, inserted }) => sum + removed.length + inserted.length, 0);

/** The steps that can be undone and redone. Past its limits the oldest go, but never the last. */
export class History {
  readonly done: Step[] = [];
  readonly undone: Step[] = [];
  /** Edits of the same group as the last join its step. */
  group: unknown;
  #characters = 0;

  record(edit: Edit, before: Caret, after: Caret, group: unknown): void {
    for (const step of this.undone.splice(0)) this.#characters -= sizeOf(step);
    const last = this.done.at(-1);
    if (last && group !== undefined && group === this.group) {
      last.edits.push(edit);
      last.after = after;
    } else this.done.push({ edits: [edit], before, after });
    this.group = group;
    this.#characters += edit.removed.length + edit.inserted.length;
    while (this.done.length > MAX_STEPS || (this.done.length > 1 && this.#characters > MAX_CHARACTERS))
      this.#characters -= sizeOf(this.done.shift() as Step);
  }

  /** Forgets the last edits, which were made with the selection at `before`, and returns them. */
  retract(count: number, before: Caret): Edit[] {
    const last = this.done.at(-1) as Step;
    const edits = last.edits.splice(-count);
    this.#characters -= sizeOf({ ...last, edits });
    last.after = before;
    if (last.edits.length === 0) this.done.pop();
    this.group = undefined;
    return edits;
  }
}
