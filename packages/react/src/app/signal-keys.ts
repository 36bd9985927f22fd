import { stopProcess } from '@tessera/engine';
import { platform } from '@tessera/support';
import type { SignalKeys } from '../services/keyboard/keyboard.js';
import type { Settings } from './options.js';

interface SignalKeyHooks {
  /** Whether anything in the app listens to keys or the mouse. */
  isListening(): boolean;
  exit(): void;
  isExiting(): boolean;
}

/** In raw mode the terminal sends no signals, so the app does what Ctrl+C and Ctrl+Z would have done. */
export function createSignalKeys(settings: Settings, app: SignalKeyHooks): SignalKeys {
  const canSignal = settings.ownsProcess && platform().isPosix;
  return {
    interrupt(): boolean {
      // Raw mode outlasts the listeners. Without any, Ctrl+C does what the terminal would have done, to children too.
      const isScript = canSignal && !app.isListening();
      if (isScript) process.kill(0, 'SIGINT');
      else if (settings.exitOnCtrlC !== false) app.exit();
      return isScript || app.isExiting();
    },
    stop(): boolean {
      const stops = canSignal && settings.suspendOnCtrlZ !== false;
      if (stops) queueMicrotask(stopProcess);
      return stops;
    },
  };
}
