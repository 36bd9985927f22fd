import { basename } from 'node:path';
import { useApp } from 'tessera-tui';
import { useDialog } from 'tessera-tui/components';
import type { EditorBuffer, SaveOptions, TextFile } from 'tessera-tui/documents';

/** The failures that the user can overrule. */
const WAYS_OUT: Record<string, { label: string; options: SaveOptions } | undefined> = {
  EENCODING: { label: 'Save as UTF-8', options: { encoding: 'utf-8' } },
  ELINEENDS: { label: 'Keep both lines', options: { fixLineEnds: true } },
  ECHANGED: { label: 'Overwrite', options: { overwrite: true } },
};

/** Saving and quitting, neither of which loses text without asking. */
export function useSaving(
  file: TextFile<string>,
  buffer: EditorBuffer,
): { save: () => Promise<boolean>; quit: () => Promise<void> } {
  const dialog = useDialog();
  const { exit } = useApp();

  async function save(options: SaveOptions = {}): Promise<boolean> {
    const { text, firstEdit } = buffer;
    try {
      await file.save(text, { ...options, firstEdit });
      buffer.markSaved(text);
      return true;
    } catch (error) {
      const { code = '', message } = error as NodeJS.ErrnoException;
      // UTF-8 only helps where a code page is too small.
      const isUnicode = (options.encoding ?? file.encoding).startsWith('utf-');
      const [way, title] = [code === 'EENCODING' && isUnicode ? undefined : WAYS_OUT[code], 'Not saved'];
      if (!way) await dialog.alert(`${message} Your text is still here.`, { title });
      else if (await dialog.confirm(message, { title, okLabel: way.label, cancelLabel: 'Cancel', danger: true }))
        return save({ ...options, ...way.options });
      return false;
    }
  }

  async function quit(): Promise<void> {
    const question = `${basename(file.path)} has changes that are not saved.`;
    const choice = buffer.isModified
      ? await dialog.select(question, ['Save', 'Discard', 'Keep editing'], { title: 'Quit' })
      : 'Discard';
    if (choice === 'Discard' || (choice === 'Save' && (await save()) && !buffer.isModified)) exit();
  }

  return { save: () => save(), quit };
}
