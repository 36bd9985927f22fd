import type { Point } from '../grid/rect.js';

/** The bits of the modifier field in kitty's keyboard protocol. */
export const kittyModifiers = {
  shift: 1,
  alt: 2,
  ctrl: 4,
  super: 8,
  hyper: 16,
  meta: 32,
  capsLock: 64,
  numLock: 128,
} as const;

/** The enhancements of kitty's keyboard protocol that an app can ask for. */
export const kittyFlags = {
  disambiguateEscapeCodes: 1,
  reportEventTypes: 2,
  reportAlternateKeys: 4,
  reportAllKeysAsEscapeCodes: 8,
  reportAssociatedText: 16,
} as const;

/** The name of one of `kittyFlags`. */
export type KittyFlagName = keyof typeof kittyFlags;

/** What kitty's protocol says of the key on the user's layout. */
export interface KeyAlternates {
  /** The character of the key without Shift. */
  readonly unshifted: string;
  /** Its character with Shift, if that is held. */
  readonly shifted?: string;
  /** The key in the same place on a US keyboard, if that is another. */
  readonly base?: string;
}

export interface KeyPress {
  readonly type: 'key';
  /** A lower-case letter, a symbol, or a word such as `enter`. */
  readonly name: string;
  readonly alternates?: KeyAlternates;
  /** A second name, which a shortcut has if its key is not ASCII: the key itself, or the US key in its place. */
  readonly alias?: string;
  /** What the key would type, were Ctrl and Alt not held. */
  readonly text: string;
  /** Bits of `kittyModifiers`. */
  readonly modifiers: number;
  readonly eventType?: 'press' | 'repeat' | 'release';
}

/** A button of the mouse. */
export type MouseButton = 'left' | 'middle' | 'right' | 'back' | 'forward' | 'none';

export interface MouseReport extends Point {
  readonly type: 'mouse';
  readonly action: 'down' | 'up' | 'move' | 'wheel';
  readonly button: MouseButton;
  readonly modifiers: number;
  /** Notches of the wheel, to the right and down. */
  readonly deltaX: number;
  readonly deltaY: number;
}

/** A terminal's answer to a query, or a report that it sends unasked. */
export type Reply =
  | { readonly type: 'reply'; readonly kind: 'scheme' | 'kittyKeyboard' | 'modifyOtherKeys' }
  | { readonly type: 'reply'; readonly kind: 'name'; readonly name: string }
  | { readonly type: 'reply'; readonly kind: 'sixelColors'; readonly count: number }
  | { readonly type: 'reply'; readonly kind: 'attributes'; readonly hasSixel: boolean }
  | {
      readonly type: 'reply';
      readonly kind: 'cellPixels' | 'windowPixels' | 'sixelSize';
      readonly width: number;
      readonly height: number;
    }
  | {
      readonly type: 'reply';
      readonly kind: 'version';
      readonly model: number;
      readonly version: number;
      readonly patch: number;
    }
  | { readonly type: 'reply'; readonly kind: 'cursor'; readonly row: number; readonly column: number }
  | { readonly type: 'reply'; readonly kind: 'palette'; readonly index: number; readonly hex: number }
  | { readonly type: 'reply'; readonly kind: 'foreground' | 'background'; readonly hex: number };

export type InputEvent =
  | KeyPress
  | MouseReport
  | Reply
  | { readonly type: 'paste'; readonly text: string; readonly truncated: boolean }
  | { readonly type: 'focus'; readonly focused: boolean };
