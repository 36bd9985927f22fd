import {
  type FocusControls,
  type UseFocusOptions,
  useFocus as useRootFocus,
  useFocusManager as useRootFocusManager,
} from '@tessera/react';
import { use, useEffect, useId } from 'react';
import { FocusedContext, type Session } from '../app/session.js';
import { useEither } from './use-either.js';

interface Focus {
  isFocused: boolean;
  focus: (id: string) => void;
}

const nothing = (): void => {};
const INERT = {
  enableFocus: nothing,
  disableFocus: nothing,
  focusNext: nothing,
  focusPrevious: nothing,
  focus: nothing,
};

function useInkFocus({ focus, stdin }: Session, options: UseFocusOptions): Focus {
  const generatedId = useId();
  const { isActive = true, autoFocus = false } = options;
  const id = options.id ?? generatedId;
  useEffect(() => {
    focus?.add(id, autoFocus);
    return () => focus?.remove(id);
  }, [focus, id, autoFocus]);
  // A change of `autoFocus` has added the component anew, as active.
  useEffect(() => focus?.setActive(id, isActive), [focus, id, isActive, autoFocus]);
  useEffect(() => {
    if (!isActive || !stdin().isRawModeSupported) return undefined;
    stdin().setRawMode(true);
    return () => stdin().setRawMode(false);
  }, [stdin, isActive]);
  return { isFocused: use(FocusedContext) === id, focus: (focus ?? INERT).focus };
}

function useInkFocusManager(session: Session): FocusControls {
  const { enableFocus, disableFocus, focusNext, focusPrevious, focus } = session.focus ?? INERT;
  return { enableFocus, disableFocus, focusNext, focusPrevious, focus, activeId: use(FocusedContext) };
}

/** Makes a component a stop for Tab. Stops come in the order in which they were mounted. */
export function useFocus(options: UseFocusOptions = {}): Focus {
  return useEither<[UseFocusOptions], Focus>(useInkFocus, useRootFocus, options);
}

/** Moves the focus from code, and tells where it is. */
export function useFocusManager(): FocusControls {
  return useEither(useInkFocusManager, useRootFocusManager);
}
