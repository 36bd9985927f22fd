import { useEditing } from '@tessera/components';
import { type DOMElement, useKeymap } from '@tessera/react';
import { type RefObject, useRef } from 'react';
import type { EditorBuffer } from './editor-buffer.js';
import { alignCloser, breakIndented, detectIndent, shiftLines } from './indentation.js';
import { continueList, renumberAfterDelete, shiftItem } from './smart-lists.js';

interface EditorKeyOptions {
  readonly within: RefObject<DOMElement | null>;
  readonly readOnly: boolean;
  readonly language: string | undefined;
  readonly indent: string | undefined;
  readonly autoIndent: boolean;
  readonly smartLists: boolean;
}

/** The editing keys of all text widgets, with Enter and Tab that know of indents and lists. */
export function useEditorKeys(buffer: EditorBuffer, options: EditorKeyOptions): ReturnType<typeof useEditing> {
  const { within, readOnly, language, autoIndent, smartLists } = options;
  const step = (): string => options.indent || detectIndent(buffer.lines);
  /** The buffer's version when Escape was pressed. Until that changes, Tab moves the focus. */
  const releasedAt = useRef(-1);

  const newLine = (): void => {
    if (smartLists && continueList(buffer)) return;
    if (autoIndent) breakIndented(buffer, step(), language);
    else buffer.insert('\n');
  };
  const shift = (direction: 1 | -1) => (): boolean => {
    const isReleased = releasedAt.current === buffer.getVersion();
    releasedAt.current = -1;
    if (isReleased) return false;
    if (smartLists && shiftItem(buffer, direction)) return true;
    if (direction > 0 && buffer.anchor.line === buffer.caret.line) buffer.insert(step());
    else shiftLines(buffer, step(), direction);
    return true;
  };
  const release = (): boolean => {
    releasedAt.current = buffer.getVersion();
    return false;
  };
  useKeymap(
    {
      'editor.newLine': { keys: 'enter', description: 'new line', run: newLine },
      'editor.plainNewLine': {
        keys: ['shift+enter', 'ctrl+j'],
        description: 'new line without indentation',
        run: () => buffer.insert('\n'),
      },
      'editor.indent': { keys: 'tab', description: 'indent', run: shift(1) },
      'editor.outdent': { keys: 'shift+tab', description: 'outdent', run: shift(-1) },
      'editor.releaseTab': { keys: 'escape', description: 'let Tab move the focus', run: release },
    },
    { within, isActive: !readOnly },
  );
  const onDelete = (text: string): void => {
    if (smartLists && text.includes('\n')) buffer.amend(() => renumberAfterDelete(buffer, text));
  };
  const editing = useEditing(buffer, { within, multiline: true, readOnly, onDelete });
  return {
    ...editing,
    onKeyDown(key): void {
      editing.onKeyDown(key);
      if (autoIndent && !readOnly && /^[)\]}]$/.test(key.text)) alignCloser(buffer);
    },
  };
}
