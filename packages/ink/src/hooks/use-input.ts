import { useLatest, useInput as useRootInput, usePaste as useRootPaste } from '@tessera/react';
import { use, useEffect } from 'react';
import type { Session } from '../app/session.js';
import { ScopeContext, useRuntime } from '../core.js';
import type { Key } from '../input/key.js';
import { isCtrlC, keyOf, readKey } from '../input/read-key.js';
import { useEither } from './use-either.js';

interface Options {
  /** While false, the handler is not called. @default true */
  isActive?: boolean;
}

type InputHandler = (input: string, key: Key) => void;
type PasteHandler = (text: string) => void;

function useListener(session: Session, event: 'input' | 'paste', handler: PasteHandler, { isActive }: Options): void {
  const { focus } = useRuntime();
  const scope = use(ScopeContext);
  const latest = useLatest(handler);
  const isOn = isActive !== false;
  useEffect(() => {
    if (!isOn) return undefined;
    const { setRawMode, setBracketedPasteMode, internal_eventEmitter: events } = session.stdin();
    const setModes = (isEnabled: boolean): void => {
      setRawMode(isEnabled);
      if (event === 'paste') setBracketedPasteMode(isEnabled);
    };
    // A widget such as a dialog keeps the keys from what is behind it.
    const listener = (data: string): void => {
      if (focus.keysReach(scope)) session.urgent(() => latest.current(data));
    };
    setModes(true);
    events.on(event, listener);
    return () => {
      setModes(false);
      events.off(event, listener);
    };
  }, [session, event, isOn, latest, focus, scope]);
}

function useInkInput(session: Session, handler: InputHandler, options: Options): void {
  const onInput = (input: string): void => {
    const press = readKey(input);
    if (!isCtrlC(press) || !session.stdin().internal_exitOnCtrlC) handler(press.text, keyOf(press));
  };
  useListener(session, 'input', onInput, options);
}

function useInkPaste(session: Session, handler: PasteHandler, options: Options): void {
  useListener(session, 'paste', handler, options);
}

/** Calls a handler for each key. Characters that arrive in one read are one `input`. */
export function useInput(handler: InputHandler, options: Options = {}): void {
  useEither<[InputHandler, Options], void>(useInkInput, useRootInput, handler, options);
}

/** Calls a handler with the whole text of each paste. While none is active, `useInput` gets that as one input. */
export function usePaste(handler: PasteHandler, options: Options = {}): void {
  useEither<[PasteHandler, Options], void>(useInkPaste, useRootPaste, handler, options);
}
