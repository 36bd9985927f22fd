import { notificationSequence } from '@tessera/engine';
import { useCallback } from 'react';
import { useRuntime } from '../app/runtime.js';
import { useTerminalIdentity } from './use-terminal-identity.js';

/** The options of a notification. */
export interface NotifyOptions {
  /** Stands above the message. @default none */
  readonly title?: string;
}

/** Gives a function that shows a desktop notification, or rings the bell where the terminal has none. A pipe gets nothing. */
export function useNotify(): (message: string, options?: NotifyOptions) => void {
  const { terminal, settings } = useRuntime();
  // The function reads the answer when it is called, so that it can stay the same.
  useTerminalIdentity();
  return useCallback(
    (message, { title } = {}) => {
      if (settings.screen === 'plain' || settings.screen === 'debug' || !settings.stdout.isTTY || !terminal.isHeld)
        return;
      // Kitty replaces a notification that has the same id, even that of another program.
      const id = Math.random().toString(36).slice(2);
      terminal.writer.write(notificationSequence(terminal.identity, id, String(message ?? ''), String(title ?? '')));
    },
    [terminal, settings],
  );
}
