import type { KeyPress } from '@tessera/engine';
import { bubble } from '../../element/bubble.js';
import { propsOf } from '../../element/event-path.js';
import { createDispatch, type Key, type KeyDispatch } from '../../element/key.js';
import type { KeyRoute, Scope } from '../focus/scope.js';
import type { Keymap } from './keymap.js';
import type { TypingGuard } from './typing-guard.js';

/** A hook that listens to the whole app. */
export interface Listener<Handler> {
  readonly handler: Handler;
  readonly scope: Scope | undefined;
  readonly global: boolean;
}

interface KeyboardFocus extends KeyRoute {
  /** What Tab and Shift+Tab do. */
  traverse(step: 1 | -1): void;
  /** What Escape does. */
  escape(): void;
}

/** What Ctrl+C and Ctrl+Z do. */
export interface SignalKeys {
  /** Says whether Ctrl+C has been dealt with. */
  interrupt(): boolean;
  /** Says whether the process could be stopped. */
  stop(): boolean;
}

/** Takes keys and pastes through their handlers, in order, until one stops them. */
export class Keyboard {
  readonly inputListeners = new Set<Listener<(input: string, key: Key) => void>>();
  readonly pasteListeners = new Set<Listener<(text: string) => void>>();

  constructor(
    readonly focus: KeyboardFocus,
    readonly keymap: Keymap,
    readonly signalKeys: SignalKeys,
    readonly typing: TypingGuard,
  ) {
    keymap.onUnbound = (dispatch) => this.#toListeners(dispatch);
  }

  key(press: KeyPress): void {
    const dispatch = createDispatch(this.keymap.preferOwnKey(press));
    if (press.eventType === 'release') this.#toListeners(dispatch);
    else this.typing.key(dispatch, () => this.#deliverKey(dispatch));
  }

  paste(text: string): void {
    this.typing.paste(text, () => this.#deliverPaste(text));
  }

  /** Whether the focus is in a field for several lines of text. */
  readonly takesLines = (): boolean => {
    const [node] = this.focus.path();
    return Boolean(node?.props['aria-state']?.multiline) && this.keymap.takesText(node);
  };

  /** Gives a field that has the focus again what was typed for it while it was away. */
  settle(): void {
    const text = this.typing.takeHeldText();
    if (text !== '') this.#deliverPaste(text);
  }

  #deliverKey(dispatch: KeyDispatch): void {
    if (this.keymap.continueChord(dispatch)) return;
    this.#toFocused(dispatch);
    if (dispatch.stopped) return;
    const { key } = dispatch;
    if (key.ctrl) {
      if (key.is('ctrl+c') && this.signalKeys.interrupt()) return;
      if (key.is('ctrl+z') && this.signalKeys.stop()) return;
    }
    if (this.keymap.handle(dispatch, undefined)) return;
    this.#toListeners(dispatch);
    if (dispatch.stopped) return;
    if (key.tab && (key.is('tab') || key.is('shift+tab'))) this.focus.traverse(key.shift ? -1 : 1);
    else if (key.escape) this.focus.escape();
  }

  #deliverPaste(text: string): void {
    if (bubble(this.focus.path(), (node, base) => propsOf(node).onPaste?.({ ...base(), text }))) return;
    const listeners = this.#reachable(this.pasteListeners);
    for (const { handler } of listeners) handler(text);
    // An app that knows nothing of pastes gets one as a single long input.
    if (listeners.length === 0) this.#toListeners(createDispatch({ type: 'key', name: 'paste', text, modifiers: 0 }));
  }

  #toFocused(dispatch: KeyDispatch): void {
    const path = this.focus.path();
    for (let index = path.length - 1; index >= 0 && !dispatch.stopped; index--)
      propsOf(path[index]).onKeyDownCapture?.(dispatch.key);
    for (const node of path) {
      if (!dispatch.stopped) propsOf(node).onKeyDown?.(dispatch.key);
      if (!dispatch.stopped && this.keymap.handle(dispatch, node)) dispatch.stopped = true;
    }
  }

  #toListeners(dispatch: KeyDispatch): void {
    for (const { handler } of this.#reachable(this.inputListeners))
      if (!dispatch.stopped) handler(dispatch.press.text, dispatch.key);
  }

  #reachable<Handler>(listeners: Set<Listener<Handler>>): Listener<Handler>[] {
    return [...listeners].filter(({ global, scope }) => global || this.focus.keysReach(scope));
  }
}
