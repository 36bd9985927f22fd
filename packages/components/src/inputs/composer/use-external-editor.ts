import { useApp, useStdout } from '@tessera/react';
import { isRemoteStream, toError } from '@tessera/support';
import { type RefObject, useRef, useState } from 'react';
import type { TextFieldControls } from '../text-field-controls.js';
import { defaultEditor, runEditor } from './run-editor.js';

interface ExternalEditor {
  readonly isAvailable: boolean;
  readonly open: () => Promise<void>;
  /** Why the last attempt has left the draft as it was. */
  readonly error: string | undefined;
  readonly clearError: () => void;
}

/** Lends the terminal to an editor, and gives `onSave` the text if it has changed. */
export function useExternalEditor(
  field: RefObject<TextFieldControls | null>,
  command: string | false | undefined,
  onSave: (text: string) => void,
): ExternalEditor {
  const { suspendTerminal } = useApp();
  // The editor runs on this process's terminal, which the user of an app on other streams is not at.
  const { stdout } = useStdout();
  const isOwnTerminal = stdout === process.stdout && Boolean(process.stdout.isTTY);
  const [error, setError] = useState<string>();
  const isOpen = useRef(false);
  const open = async (): Promise<void> => {
    if (isOpen.current) return;
    isOpen.current = true;
    setError(undefined);
    try {
      await suspendTerminal(async () => {
        // Read only now, as more keys may have come in the same read.
        const text = field.current?.text ?? '';
        const saved = await runEditor(command || defaultEditor(), text);
        if (saved !== text) onSave(saved);
      });
    } catch (thrown) {
      setError(`${toError(thrown).message} The text is unchanged.`);
    } finally {
      isOpen.current = false;
    }
  };
  return {
    isAvailable: command === undefined ? isOwnTerminal : command !== false && !isRemoteStream(stdout),
    open,
    error,
    clearError: () => setError(undefined),
  };
}
