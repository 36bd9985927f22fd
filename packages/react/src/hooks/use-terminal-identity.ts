import { hasProgressBar, type TerminalIdentity, UNKNOWN_TERMINAL } from '@tessera/engine';
import { useEffect, useState } from 'react';
import { useRuntime } from '../app/runtime.js';

/** Which terminal the app is in. It is asked if the environment tells too little, as over ssh. */
export function useTerminalIdentity(): TerminalIdentity {
  const { terminal, display } = useRuntime();
  const [identity, setIdentity] = useState(terminal.identity);
  useEffect(() => {
    const { profile, version } = identity;
    const lacksVersion = !version && profile.progressSince !== undefined && !hasProgressBar(identity);
    if (profile !== UNKNOWN_TERMINAL && !lacksVersion) return undefined;
    // Only by the next frame is it settled whether the app reads keys.
    return display.beforeFrame(() =>
      queueMicrotask(() => terminal.identify()?.then(() => setIdentity(terminal.identity))),
    );
  }, [terminal, display, identity]);
  return identity;
}
