import { Ticker, type Tree } from '@tessera/engine';
import type { Fiber } from '../host/fibers.js';
import { FocusManager } from '../services/focus/focus-manager.js';
import { focusOrder } from '../services/focus/focus-order.js';
import { Keyboard, type SignalKeys } from '../services/keyboard/keyboard.js';
import { Keymap } from '../services/keyboard/keymap.js';
import { TypingGuard } from '../services/keyboard/typing-guard.js';
import { UnmarkedPastes } from '../services/keyboard/unmarked-paste.js';
import { Mouse } from '../services/mouse/mouse.js';
import { TextSelection } from '../services/selection/text-selection.js';
import type { Settings } from './options.js';

/** The parts of an app that turn input and time into events. None of them knows the terminal. */
export interface Services {
  readonly ticker: Ticker;
  readonly focus: FocusManager;
  readonly keymap: Keymap;
  readonly keyboard: Keyboard;
  readonly unmarkedPastes: UnmarkedPastes;
  readonly mouse: Mouse;
  readonly selection: TextSelection;
}

/** What the services need of the app. */
interface ServiceHooks {
  readonly signalKeys: SignalKeys;
  rootFiber(): Fiber;
  isRendering(): boolean;
  requestFrame(): void;
  /** Runs handlers as one event, and commits what they change. */
  asEvent(work: () => void): void;
  copy(text: string): void;
}

export function createServices(tree: Tree, { clock, copyOnSelect }: Settings, hooks: ServiceHooks): Services {
  const ticker = new Ticker(clock, hooks.asEvent);
  const focus = new FocusManager(() => focusOrder(tree, hooks.rootFiber()), hooks.requestFrame, hooks.isRendering);
  const keymap = new Keymap(focus, clock, hooks.asEvent);
  const keyboard = new Keyboard(focus, keymap, hooks.signalKeys, new TypingGuard(focus, keymap, clock, hooks.asEvent));
  const unmarkedPastes = new UnmarkedPastes(() => clock.now());
  const selection = new TextSelection(tree, ticker, copyOnSelect === false ? () => {} : hooks.copy);
  return {
    ticker,
    focus,
    keymap,
    keyboard,
    unmarkedPastes,
    selection,
    mouse: new Mouse(tree, clock, focus, selection),
  };
}
