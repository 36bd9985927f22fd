import { type TerminalIdentity, UNKNOWN_TERMINAL } from '@tessera/engine';
import { useEffect, useState } from 'react';
import { useRuntime } from '../app/runtime.js';

/** Which terminal the app is in. One that the environment does not name, as over ssh, is asked. */
export function useTerminalIdentity(): TerminalIdentity {
  const { terminal, display } = useRuntime();
  const [identity, setIdentity] = useState(terminal.identity);
  useEffect(() => {
    if (identity.profile !== UNKNOWN_TERMINAL) return undefined;
    // Only by the next frame is it settled whether the app reads keys.
    return display.beforeFrame(() =>
      queueMicrotask(() => terminal.identify()?.then(() => setIdentity(terminal.identity))),
    );
  }, [terminal, display, identity]);
  return identity;
}
