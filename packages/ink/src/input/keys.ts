import { EventEmitter } from 'node:events';
import type { Runtime } from '../core.js';
import { FocusRing } from './focus-ring.js';
import { isKittyReply, type KeyboardModes } from './keyboard-modes.js';
import { offerToWidgets } from './offer-to-widgets.js';
import type { RawInput } from './raw-input.js';
import { isCtrlC, isPlain, readKey } from './read-key.js';
import { type Input, isWholeSequence } from './split-input.js';

/** An app's keys: who has asked for them, and where each goes. */
export class Keys {
  /** Emits `input` and `paste`, each with a string. Packages reach it through `useStdin`. */
  readonly events = new EventEmitter().setMaxListeners(0);
  readonly focus: FocusRing;
  readonly #requests: (() => void)[] = [];
  #isOver = false;

  /** @param onCtrlC Ends the app, if that is what Ctrl+C does. */
  constructor(
    readonly runtime: Runtime,
    readonly source: RawInput,
    readonly modes: KeyboardModes,
    readonly onCtrlC: (() => void) | undefined,
  ) {
    this.focus = new FocusRing(runtime.focus);
  }

  readonly setRawMode = (isEnabled: boolean): void => {
    const { source, runtime } = this;
    if (!source.isTerminal) {
      const stream = source.stdin === process.stdin ? 'current process.stdin' : 'stdin provided to Ink';
      throw new Error(`Raw mode is not supported on the ${stream}. Check useStdin().isRawModeSupported before use.`);
    }
    if (this.#isOver) return;
    if (isEnabled) {
      this.#requests.push(runtime.modes.add('raw'));
      runtime.terminal.listen();
    } else if (this.#requests.length > 0) {
      this.#requests.pop()?.();
      this.#leaveRawModeSoon();
    }
  };

  receive(given: Input): void {
    if (typeof given === 'string' && isKittyReply(given)) {
      this.modes.kittyAnswered();
      return;
    }
    const input = offerToWidgets(given, this.runtime, this.source.parser, this.focus.takesTab);
    if (input === undefined) return;
    if (typeof input !== 'string') {
      if (!this.events.emit('paste', input.paste)) this.#deliver(input.paste);
    } else if (!isWholeSequence(input) || readKey(input).name !== '') this.#deliver(input);
  }

  /** The app ends. If the terminal has a question to answer, raw mode is left when it has. */
  end(): void {
    this.#isOver = true;
    for (const release of this.#requests.splice(0)) release();
    if (this.runtime.terminal.queries.remaining === 0) this.runtime.terminal.stopListening();
  }

  #deliver(input: string): void {
    const press = readKey(input);
    if (this.onCtrlC && isCtrlC(press)) this.onCtrlC();
    else if (press.name === 'escape' && isPlain(press)) this.focus.escape();
    this.events.emit('input', input);
  }

  /** The wait lets one component take over from another in the same commit. */
  #leaveRawModeSoon(): void {
    const { modes, terminal } = this.runtime;
    const isUnwanted = (): boolean => !this.#isOver && !modes.wantsKeys && !modes.needsEvents;
    const leave = (): void => (isUnwanted() ? terminal.stopListening() : undefined);
    if (!isUnwanted()) return;
    if (terminal.queries.remaining > 0) void terminal.queries.settled().then(leave);
    else {
      this.source.mute();
      queueMicrotask(leave);
    }
  }
}
