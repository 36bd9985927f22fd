import { type KeyAlternates, type KeyPress, type KeySpec, kittyModifiers, matchesKey, parseKey } from '@tessera/engine';

/** A key that was pressed. Of the flags from `upArrow` to `delete`, at most one is true. */
export interface Key {
  /** A lower-case letter, a symbol, or a word such as `'enter'`, `'pageup'` or `'f5'`. */
  readonly name: string;
  /** What the key types: empty for a shortcut, and for a key such as Enter that types no character. */
  readonly text: string;
  readonly upArrow: boolean;
  readonly downArrow: boolean;
  readonly leftArrow: boolean;
  readonly rightArrow: boolean;
  readonly pageDown: boolean;
  readonly pageUp: boolean;
  readonly home: boolean;
  readonly end: boolean;
  readonly return: boolean;
  readonly escape: boolean;
  readonly tab: boolean;
  readonly backspace: boolean;
  readonly delete: boolean;
  readonly ctrl: boolean;
  readonly shift: boolean;
  /** Alt, or Option on a Mac. */
  readonly meta: boolean;
  /** Command or the Windows key. Only kitty's protocol reports this and the next four. */
  readonly super: boolean;
  readonly hyper: boolean;
  readonly capsLock: boolean;
  readonly numLock: boolean;
  readonly eventType?: 'press' | 'repeat' | 'release';
  /** The key's characters on the user's layout, where kitty's protocol gives more than one. */
  readonly alternates?: KeyAlternates;
  /** Whether it is the key named, such as `'ctrl+shift+p'`, with no other modifiers. A bad name throws. */
  is(key: string): boolean;
  /** Keeps the key from all later handlers and from its default action. */
  stopPropagation(): void;
}

/** A key on its way through the handlers. */
export interface KeyDispatch {
  readonly press: KeyPress;
  readonly key: Key;
  stopped: boolean;
  /** The action that has taken it. */
  action?: string;
}

const { shift, alt, ctrl, meta, hyper, capsLock, numLock } = kittyModifiers;
const SHORTCUT = ctrl | alt | meta | hyper | kittyModifiers.super;

export function createDispatch(press: KeyPress): KeyDispatch {
  const { name, modifiers, eventType, alternates } = press;
  const dispatch: KeyDispatch = {
    press,
    stopped: false,
    key: {
      name,
      text: modifiers & SHORTCUT || name === 'enter' || eventType === 'release' ? '' : press.text,
      upArrow: name === 'up',
      downArrow: name === 'down',
      leftArrow: name === 'left',
      rightArrow: name === 'right',
      pageDown: name === 'pagedown',
      pageUp: name === 'pageup',
      home: name === 'home',
      end: name === 'end',
      return: name === 'enter',
      escape: name === 'escape',
      tab: name === 'tab',
      backspace: name === 'backspace',
      delete: name === 'delete',
      ctrl: (modifiers & ctrl) !== 0,
      shift: (modifiers & shift) !== 0,
      meta: (modifiers & (alt | meta)) !== 0,
      super: (modifiers & kittyModifiers.super) !== 0,
      hyper: (modifiers & hyper) !== 0,
      capsLock: (modifiers & capsLock) !== 0,
      numLock: (modifiers & numLock) !== 0,
      eventType,
      ...(alternates && { alternates }),
      is: (key) => matchesKey(press, parseKey(key)),
      stopPropagation(): void {
        dispatch.stopped = true;
      },
    },
  };
  return dispatch;
}

export function keyOf(spec: KeySpec): Key {
  const character = spec.name === 'space' ? ' ' : [...spec.name].length === 1 ? spec.name : '';
  return createDispatch({ type: 'key', ...spec, text: spec.modifiers & shift ? character.toUpperCase() : character })
    .key;
}

/** The `Key` for a name such as `'ctrl+s'`, for testing a handler without a terminal. */
export function createKey(name: string): Key {
  return keyOf(parseKey(name));
}
