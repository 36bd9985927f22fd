import { type Clock, type InputEvent, TreeNode } from '@tessera/engine';
import type { KeyDispatch } from '../../element/key.js';
import type { FocusManager } from '../focus/focus-manager.js';
import { canHoldFocus, type FocusTarget, idOf } from '../focus/focus-order.js';
import type { Keymap } from './keymap.js';

/** The milliseconds without a key after which typing has paused. */
const PAUSE = 1000;
/** The milliseconds that it takes a person to notice something new. A key before that was meant for what was there. */
const REACTION = 400;

const endsTyping = ({ key }: KeyDispatch): boolean => key.escape || (key.return && !key.shift && !key.meta);

const edits = ({ key, press, action }: KeyDispatch): boolean =>
  key.text !== '' || key.backspace || key.return || press.text === '\n' || Boolean(action?.startsWith('edit.'));

/**
 * Knows whether the user is typing in a text field. A dialog that opens by itself meanwhile shows, but has to wait for
 * the focus and the keys, which go on as if it were not there.
 */
export class TypingGuard {
  #lastKeyAt = Number.NEGATIVE_INFINITY;
  #lastOpenedAt = Number.NEGATIVE_INFINITY;
  #isHandlingInput = false;
  #field: FocusTarget | undefined;
  /** What was typed for a field that the app removed or disabled as it opened a dialog. */
  #held: { readonly field: FocusTarget; readonly text: string } | undefined;
  #cancelTimer: (() => void) | undefined;

  constructor(
    readonly focus: FocusManager,
    readonly keymap: Keymap,
    readonly clock: Clock,
    readonly asEvent: (work: () => void) => void,
  ) {
    focus.trapDelay = { begins: () => this.#delaysDialog(), ended: () => this.#stopTimer() };
  }

  get isTyping(): boolean {
    return this.focus.hasWaitingTrap || this.clock.now() - this.#lastKeyAt < PAUSE;
  }

  /** A click lets a waiting dialog in, and so does an Escape that can be an answer to it. */
  before(event: InputEvent): void {
    const isEscape = event.type === 'key' && event.name === 'escape';
    const isClick = event.type === 'mouse' && event.action === 'down';
    if (isClick || (isEscape && this.clock.now() - this.#lastOpenedAt >= REACTION)) this.#end();
  }

  /** Runs the handlers of the user's input. A dialog that they open is the user's own, and never waits. */
  asInput(event: InputEvent, work: () => void): void {
    this.#isHandlingInput = event.type === 'key' || event.type === 'paste';
    try {
      work();
    } finally {
      this.#isHandlingInput = false;
    }
  }

  /** Has a key delivered, unless the field that it was meant for has gone. */
  key(dispatch: KeyDispatch, deliver: () => void): void {
    const { key } = dispatch;
    const isInField = this.#findField();
    if (!this.#hasLostField || key.is('ctrl+c')) deliver();
    else this.#hold((text) => (key.backspace ? text.replace(/.$/su, '') : text + key.text));
    if (endsTyping(dispatch)) this.#end();
    else if (this.focus.hasWaitingTrap || (isInField && edits(dispatch))) this.#noteKey();
    // Tab leads on to the next field. After any other shortcut, a dialog is likely to be its result.
    else if (!key.tab) this.#end();
  }

  /** The same for a paste. */
  paste(pasted: string, deliver: () => void): void {
    const isInField = this.#findField();
    if (this.#hasLostField) this.#hold((text) => text + pasted);
    else deliver();
    if (isInField || this.focus.hasWaitingTrap) this.#noteKey();
  }

  dispose(): void {
    this.#stopTimer();
  }

  /** The text that was held for a field, once that has the focus again. */
  takeHeldText(): string {
    const held = this.#held;
    if (!held || this.focus.hasWaitingTrap || !this.#isFocused(held.field)) return '';
    this.#held = undefined;
    return held.text;
  }

  get #hasLostField(): boolean {
    const field = this.#field;
    return this.focus.hasWaitingTrap && field !== undefined && !canHoldFocus(field) && !this.#isFocused(field);
  }

  #isFocused(field: FocusTarget): boolean {
    const { current } = this.focus;
    return current === field || (idOf(field) !== undefined && idOf(current) === idOf(field));
  }

  /** Says whether the focus is in a text field, and remembers which. */
  #findField(): boolean {
    const { current } = this.focus;
    if (this.#hasLostField) return false;
    this.#field = current instanceof TreeNode && this.keymap.takesText(current) ? current : undefined;
    return this.#field !== undefined;
  }

  #hold(edit: (text: string) => string): void {
    const field = this.#field as FocusTarget;
    this.#held = { field, text: edit(this.#held?.field === field ? this.#held.text : '') };
  }

  #delaysDialog(): boolean {
    if (this.#isHandlingInput || !this.isTyping) return false;
    // The commit that opens the dialog may have taken the field's bindings away already.
    if (!this.focus.hasWaitingTrap && !(this.#field && this.#isFocused(this.#field)) && !this.#findField())
      return false;
    this.#lastOpenedAt = this.clock.now();
    this.#startTimer();
    return true;
  }

  #noteKey(): void {
    this.#lastKeyAt = this.clock.now();
    if (this.focus.hasWaitingTrap) this.#startTimer();
  }

  #end(): void {
    this.#lastKeyAt = Number.NEGATIVE_INFINITY;
    this.focus.openWaitingTraps(this.#hasLostField ? this.#field : undefined);
  }

  #startTimer(): void {
    this.#stopTimer();
    const due = Math.max(this.#lastKeyAt + PAUSE, this.#lastOpenedAt + REACTION);
    this.#cancelTimer = this.clock.setTimeout(() => this.asEvent(() => this.#end()), due - this.clock.now());
  }

  #stopTimer(): void {
    this.#cancelTimer?.();
    this.#cancelTimer = undefined;
  }
}
