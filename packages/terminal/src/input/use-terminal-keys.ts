import { type DOMElement, type Interaction, type Key, useActiveBindings, useKeymap } from '@tessera/react';
import { type RefObject, useCallback, useRef } from 'react';
import { emulatorOf, type TerminalScreen } from '../terminal-screen.js';
import { encodeKey } from './encode-key.js';
import { encodePaste } from './encode-paste.js';

interface TerminalKeysOptions {
  readonly onInput: ((data: string) => void) | undefined;
  readonly onRelease: (() => void) | undefined;
}

/** The terminals that have had the focus. Handing it back to one of them would release nothing. */
const terminals = new WeakSet<DOMElement>();

/** The key, paste and focus handlers of a terminal's root, and its actions. */
export function useTerminalKeys(
  ref: RefObject<DOMElement | null>,
  screen: TerminalScreen,
  { onInput, onRelease }: TerminalKeysOptions,
): Interaction {
  const emulator = emulatorOf(screen);
  const cameFrom = useRef<DOMElement>(undefined);

  const release = (): void => {
    ref.current?.blur();
    if (cameFrom.current && !terminals.has(cameFrom.current)) cameFrom.current.focus();
    onRelease?.();
  };
  const page = (direction: number) => (): void =>
    screen.scrollTo(screen.scrollOffset + direction * Math.max(1, screen.rows - 1));
  const encode = useCallback(
    (key: Key): string | undefined =>
      encodeKey(key, {
        applicationCursorKeys: emulator.xterm?.modes.applicationCursorKeysMode ?? false,
        kittyFlags: emulator.modes?.kittyFlags ?? 0,
        modifyOtherKeys: emulator.modes?.modifyOtherKeys ?? 0,
      }),
    [emulator],
  );
  const isSent = useCallback((key: Key): boolean => encode(key) !== undefined, [encode]);
  const hasHistory = screen.historyRows > 0;
  useKeymap(
    {
      'terminal.release': { keys: 'ctrl+]', label: 'leave terminal', run: release },
      'terminal.pageUp': {
        keys: 'shift+pageup',
        enabled: hasHistory,
        description: 'page up in the history',
        run: page(1),
      },
      'terminal.pageDown': {
        keys: 'shift+pagedown',
        enabled: hasHistory,
        description: 'page down in the history',
        run: page(-1),
      },
    },
    { within: ref, consumes: onInput && isSent },
  );
  // An element's handler hears a key before its bindings do, so it has to let theirs pass.
  const bindings = useActiveBindings().filter(({ action }) => action.startsWith('terminal.'));
  const isBound = (key: Key): boolean =>
    bindings.some(({ keys }) => keys.some((chord) => key.is(chord.match(/\S+/)?.[0] ?? chord)));

  const type = (data: string | undefined, event: Pick<Key, 'stopPropagation'>): void => {
    if (data === undefined || onInput === undefined) return;
    event.stopPropagation();
    screen.scrollTo(0);
    onInput(data);
  };
  const reportFocus = (report: string): void => {
    if (emulator.xterm?.modes.sendFocusMode) onInput?.(report);
  };

  return {
    onKeyDown(key) {
      if (!isBound(key)) type(encode(key), key);
    },
    onPaste: (event) => type(encodePaste(event.text, emulator.xterm?.modes.bracketedPasteMode ?? false), event),
    onFocus(event) {
      terminals.add(event.currentTarget);
      cameFrom.current = event.relatedTarget;
      reportFocus('\x1b[I');
    },
    onBlur: () => reportFocus('\x1b[O'),
  };
}
