import { clamp } from '@tessera/support';
import { type Caret, type Edit, History, type Step } from './history.js';
import { type Motion, motions } from './motions.js';
import {
  comparePositions,
  mapPosition,
  rangeBetween,
  type TextChange,
  type TextPosition,
  type TextRange,
} from './position.js';

const ORIGIN: TextPosition = { line: 0, column: 0 };
/** More lines than this cannot be the arguments of one call. */
const MAX_SPLICED = 10_000;

function endAfter(start: TextPosition, lines: string[]): TextPosition {
  const last = lines.length - 1;
  return { line: start.line + last, column: (last === 0 ? start.column : 0) + lines[last].length };
}

/** A number that grows with every edit and move but those of `applyEdit`. When it does, a view shows the caret. */
export let caretVersionOf: (buffer: TextBuffer) => number;

/** Text with a caret, a selection and undo: the editing model of all the text widgets. It knows nothing of React or the screen. */
export class TextBuffer {
  #lines: string[];
  #text: string | undefined;
  #selection: Caret = { anchor: ORIGIN, caret: ORIGIN };
  #history = new History();
  #transaction: object | undefined;
  /** The last change, for `retract`. */
  #last: { edits: number; before: Caret; transaction: object | undefined } | 'undo' | 'redo' | undefined;
  #version = 0;
  #caretVersion = 0;
  #isApplying = false;
  readonly #listeners = new Set<(change: TextChange | undefined) => void>();

  static {
    caretVersionOf = (buffer) => buffer.#caretVersion;
  }

  /** Lines are divided by `\n` alone. The caret starts at the beginning. */
  constructor(text = '') {
    this.#lines = text.split('\n');
    this.#text = text;
  }

  /** The lines, without their ends. There is always at least one. The array is changed in place. */
  get lines(): readonly string[] {
    return this.#lines;
  }

  /** All the text. After an edit it has to be joined again, so a view of a large buffer reads `lines`. */
  get text(): string {
    this.#text ??= this.#lines.join('\n');
    return this.#text;
  }

  get caret(): TextPosition {
    return this.#selection.caret;
  }

  /** The end of the selection that stays put. Without a selection it is the caret. */
  get anchor(): TextPosition {
    return this.#selection.anchor;
  }

  get selection(): TextRange {
    return rangeBetween(this.anchor, this.caret);
  }

  get hasSelection(): boolean {
    return comparePositions(this.anchor, this.caret) !== 0;
  }

  get canUndo(): boolean {
    return this.#history.done.length > 0;
  }

  get canRedo(): boolean {
    return this.#history.undone.length > 0;
  }

  /** A number that grows with every edit and move: the snapshot for `useSyncExternalStore`. */
  readonly getVersion = (): number => this.#version;

  /**
   * Calls a listener after each edit, with what changed, and with nothing once a move, an edit, a transaction or an
   * undo is complete. The result stops that.
   */
  readonly subscribe = (listener: (change: TextChange | undefined) => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  /** The nearest place that exists. */
  clamp({ line, column }: TextPosition): TextPosition {
    const row = clamp(Math.trunc(line) || 0, 0, this.#lines.length - 1);
    return { line: row, column: clamp(Math.trunc(column) || 0, 0, this.#lines[row].length) };
  }

  /** The text of a range, by default the selection. */
  read({ start, end }: TextRange = this.selection): string {
    const lines = this.#lines.slice(start.line, end.line + 1);
    lines[lines.length - 1] = lines[lines.length - 1].slice(0, end.column);
    lines[0] = lines[0].slice(start.column);
    return lines.join('\n');
  }

  /** Selects from `anchor` to `caret`, or only places the caret. */
  select(anchor: TextPosition, caret = anchor): void {
    this.#place(this.clamp(anchor), this.clamp(caret));
    if (this.#isRecording) (this.#history.done.at(-1) as Step).after = this.#selection;
    else this.#history.group = undefined;
    this.#complete();
  }

  /** Moves the caret, and with `extend` the selection's end. Without it, one step left or right only ends a selection. */
  move(motion: Motion, extend = false): void {
    const collapses = !extend && this.hasSelection && (motion === motions.left || motion === motions.right);
    const target = collapses
      ? this.selection[motion === motions.left ? 'start' : 'end']
      : motion(this.#lines, this.caret);
    this.select(extend ? this.anchor : target, target);
  }

  /** Types or pastes text in place of the selection. The letters of one word are undone together. */
  insert(text: string): void {
    const isTyping = text.length <= 2 && !text.includes('\n');
    if ((this.hasSelection || text === ' ') && !this.#isRecording) this.#history.group = undefined;
    this.#edit(this.selection, text, isTyping ? 'typing' : undefined);
  }

  /** Deletes the selection, or else as far as a motion goes, and returns what was deleted. */
  delete(motion: Motion): string {
    const range = this.hasSelection ? this.selection : rangeBetween(this.caret, motion(this.#lines, this.caret));
    const isOneCharacter = !this.hasSelection && (motion === motions.left || motion === motions.right);
    return this.#edit(range, '', isOneCharacter ? motion : undefined);
  }

  /** Replaces any range, and leaves the caret after the new text. */
  replace({ start, end }: TextRange, text: string): void {
    this.#edit(rangeBetween(this.clamp(start), this.clamp(end)), text, undefined);
  }

  /** Replaces a range, as for another participant: the caret, the selection and the view stay by their text. */
  applyEdit(range: TextRange, text: string): void {
    const { anchor, caret } = this;
    const { start, end: oldEnd } = rangeBetween(this.clamp(range.start), this.clamp(range.end));
    if (text === '' && comparePositions(start, oldEnd) === 0) return;
    this.transact(() => {
      const wasApplying = this.#isApplying;
      this.#isApplying = true;
      try {
        this.replace(range, text);
        const change = { start, oldEnd, newEnd: this.caret };
        this.select(mapPosition(anchor, change), mapPosition(caret, change));
      } finally {
        this.#isApplying = wasApplying;
      }
    });
  }

  /** Makes all the edits of a function one step for undo. */
  transact(edit: () => void): void {
    const [outer, version] = [this.#transaction, this.#version];
    this.#transaction ??= {};
    try {
      edit();
    } finally {
      this.#transaction = outer;
      if (this.#version !== version) this.#complete();
    }
  }

  /** Makes the edits of a function a part of the last one, as a correction of it, so that one undo takes both back. */
  amend(edit: () => void): void {
    const { group } = this.#history;
    const joins = typeof this.#last === 'object';
    this.transact(() => {
      if (joins) this.#history.group = this.#transaction;
      edit();
    });
    if (joins) this.#history.group = group;
  }

  /** Takes back the last edit, transaction, undo or redo, and leaves nothing of it to undo or redo. */
  retract(): void {
    const last = this.#last;
    if (last === 'undo') this.redo();
    else if (last === 'redo') this.undo();
    else if (last) this.#apply(this.#history.retract(last.edits, last.before), true, last.before);
    this.#last = undefined;
  }

  /** Starts over with another text and no history. The caret goes to its end. */
  reset(text: string): void {
    const change = this.#splice({ start: ORIGIN, end: motions.end(this.#lines) }, text);
    this.#history = new History();
    this.#last = undefined;
    this.#place(change.newEnd);
    this.#notify(change);
    this.#complete();
  }

  /** Forgets all that could be undone or redone. The text and the selection stay. */
  clearHistory(): void {
    this.#history = new History();
    this.#last = undefined;
    this.#complete();
  }

  undo(): void {
    this.#replay(this.#history.done, this.#history.undone, true);
  }

  redo(): void {
    this.#replay(this.#history.undone, this.#history.done, false);
  }

  /** Whether the present transaction has made an edit yet. */
  get #isRecording(): boolean {
    return this.#transaction !== undefined && this.#history.group === this.#transaction;
  }

  #place(anchor: TextPosition, caret = anchor): void {
    this.#selection = { anchor, caret };
    if (!this.#isApplying) this.#caretVersion++;
  }

  #edit(range: TextRange, inserted: string, group: unknown): string {
    const removed = this.read(range);
    if (removed === '' && inserted === '') return '';
    const before = this.#selection;
    const last = this.#last;
    if (typeof last === 'object' && this.#isRecording && last.transaction === this.#transaction) last.edits++;
    else this.#last = { edits: 1, before, transaction: this.#transaction };
    const change = this.#splice(range, inserted);
    this.#place(change.newEnd);
    this.#history.record(
      { start: range.start, removed, inserted },
      before,
      this.#selection,
      this.#transaction ?? group,
    );
    this.#notify(change);
    this.#complete();
    return removed;
  }

  #splice({ start, end }: TextRange, text: string): TextChange {
    const added = text.split('\n');
    const newEnd = endAfter(start, added);
    added[0] = this.#lines[start.line].slice(0, start.column) + added[0];
    added[added.length - 1] += this.#lines[end.line].slice(end.column);
    const removed = end.line - start.line + 1;
    if (added.length === 1 && removed === 1) this.#lines[start.line] = added[0];
    else if (added.length <= MAX_SPLICED) this.#lines.splice(start.line, removed, ...added);
    else for (const line of added.concat(this.#lines.splice(start.line).slice(removed))) this.#lines.push(line);
    this.#text = undefined;
    return { start, oldEnd: end, newEnd };
  }

  #replay(from: Step[], to: Step[], isUndo: boolean): void {
    const step = from.pop();
    if (step === undefined) return;
    to.push(step);
    this.#last = isUndo ? 'undo' : 'redo';
    this.#history.group = undefined;
    this.#apply(step.edits, isUndo, isUndo ? step.before : step.after);
  }

  #apply(edits: Edit[], isUndo: boolean, { anchor, caret }: Caret): void {
    for (const { start, removed, inserted } of isUndo ? edits.toReversed() : edits) {
      const [present, wanted] = isUndo ? [inserted, removed] : [removed, inserted];
      const change = this.#splice({ start, end: endAfter(start, present.split('\n')) }, wanted);
      this.#place(change.newEnd);
      this.#notify(change);
    }
    this.select(anchor, caret);
  }

  #complete(): void {
    if (this.#transaction === undefined) this.#notify(undefined);
    else this.#version++;
  }

  #notify(change: TextChange | undefined): void {
    this.#version++;
    for (const listener of [...this.#listeners]) listener(change);
  }
}
