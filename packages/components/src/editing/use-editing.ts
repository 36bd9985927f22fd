import {
  type DOMElement,
  type Interaction,
  type Key,
  type KeyAction,
  type Keys,
  stripControls,
  useClipboard,
  useKeymap,
} from '@tessera/react';
import { type RefObject, useLayoutEffect, useRef } from 'react';
import { useKillRing } from './kill-ring.js';
import { type Motion, motions } from './motions.js';
import { comparePositions } from './position.js';
import type { TextBuffer } from './text-buffer.js';

/** The options of `useEditing`. */
export interface UseEditingOptions {
  /** The element in which the keys work. */
  readonly within: RefObject<DOMElement | null>;
  /** Keeps the line breaks of a paste, which otherwise become spaces. @default false */
  readonly multiline?: boolean;
  /** The caret moves and text is copied, but nothing changes. @default false */
  readonly readOnly?: boolean;
  /**
   * The text never goes to the clipboard or the app's kill ring, and moving by words does not give away where they end. When
   * it turns false, the undo history is emptied. @default false
   */
  readonly isSecret?: boolean;
  /** Sees what is about to be typed or pasted, and returns what to insert instead. @default all of it */
  readonly filter?: (text: string) => string;
  /** Gives what the buffer is to hold for text that `filter` has let in, such as one character for a long paste. @default the text */
  readonly fold?: (text: string, isPaste: boolean) => string;
  /** The reverse of `fold`, for text that is copied, cut or killed. @default the text */
  readonly unfold?: (folded: string) => string;
  /** A key has deleted or cut this text. */
  readonly onDelete?: (text: string) => void;
}

const MOVES: [action: string, motion: keyof typeof motions, keys: string[], selecting: string[], where: string][] = [
  ['Left', 'left', ['left', 'ctrl+b'], ['shift+left'], 'left'],
  ['Right', 'right', ['right', 'ctrl+f'], ['shift+right'], 'right'],
  ['WordLeft', 'wordLeft', ['ctrl+left', 'alt+left', 'alt+b'], ['ctrl+shift+left', 'alt+shift+left'], 'a word left'],
  [
    'WordRight',
    'wordRight',
    ['ctrl+right', 'alt+right', 'alt+f'],
    ['ctrl+shift+right', 'alt+shift+right'],
    'a word right',
  ],
  ['LineStart', 'lineStart', ['home', 'ctrl+a'], ['shift+home'], 'to the start of the line'],
  ['LineEnd', 'lineEnd', ['end', 'ctrl+e'], ['shift+end'], 'to the end of the line'],
  ['Start', 'start', ['ctrl+home'], ['ctrl+shift+home'], 'to the start'],
  ['End', 'end', ['ctrl+end'], ['ctrl+shift+end'], 'to the end'],
];

const MASKED_MOTIONS: Partial<Record<keyof typeof motions, Motion>> = {
  wordLeft: motions.lineStart,
  fieldLeft: motions.lineStart,
  wordRight: motions.lineEnd,
};

/** The line breaks that end a paste are dropped. A pattern for them would be quadratic in a run that is not last. */
function toOneLine(text: string): string {
  let end = text.length;
  while (text[end - 1] === '\n') end--;
  return text.slice(0, end).replace(/[\n\t]/g, ' ');
}

/** Swaps the characters on either side of the caret, or the last two at the end of a line. */
function transpose(buffer: TextBuffer): void {
  const { lines, caret } = buffer;
  const middle = caret.column > 0 && caret.column === lines[caret.line].length ? motions.left(lines, caret) : caret;
  if (middle.column === 0) return;
  const [start, end] = [motions.left(lines, middle), motions.right(lines, middle)];
  buffer.replace({ start, end }, buffer.read({ start: middle, end }) + buffer.read({ start, end: middle }));
}

const isTyped = (key: Key): boolean => key.text !== '' && !key.tab;

/**
 * Binds the `edit.*` actions, with readline's keys, to a buffer, and gives the handlers that type and paste into it.
 * Enter and the vertical keys depend on the view, and are left to it.
 */
export function useEditing(
  buffer: TextBuffer,
  options: UseEditingOptions,
): Required<Pick<Interaction, 'onKeyDown' | 'onPaste'>> {
  const { within, multiline = false, readOnly = false, isSecret = false, filter, onDelete } = options;
  const { fold, unfold = (folded) => folded } = options;
  const { copy, lastCopied } = useClipboard();
  const ring = useKillRing(isSecret);
  const wasSecret = useRef(isSecret);
  useLayoutEffect(() => {
    if (wasSecret.current && !isSecret) buffer.clearHistory();
    wasSecret.current = isSecret;
  }, [buffer, isSecret]);
  const motionOf = (name: keyof typeof motions): Motion => (isSecret && MASKED_MOTIONS[name]) || motions[name];

  const insert = (text: string, isPaste = false): void => {
    const clean = multiline ? stripControls(text) : toOneLine(stripControls(text));
    const allowed = filter ? filter(clean) : clean;
    if (readOnly || allowed === '') return;
    const folded = fold ? fold(allowed, isPaste) : allowed;
    // However short it has become, it is not a letter of the word that is being typed.
    if (folded === allowed) buffer.insert(allowed);
    else buffer.replace(buffer.selection, folded);
  };
  const change = (description: string, keys: Keys, run: () => unknown): KeyAction => ({
    keys,
    description,
    enabled: !readOnly,
    run,
  });
  const erase = (motion: Motion): string => {
    const text = unfold(buffer.delete(motion));
    if (text !== '') onDelete?.(text);
    return text;
  };
  const kill = (motion: Motion) => (): void =>
    ring.kill(buffer, () => {
      const isBackwards = comparePositions(motion(buffer.lines, buffer.caret), buffer.caret) < 0;
      return isBackwards ? [erase(motion), ''] : ['', erase(motion)];
    });
  const killLine = (): void =>
    ring.kill(buffer, () => {
      const { lines, caret } = buffer;
      const text = lines[caret.line];
      buffer.replace({ start: motions.lineStart(lines, caret), end: motions.lineEnd(lines, caret) }, '');
      return [unfold(text.slice(0, caret.column)), unfold(text.slice(caret.column))];
    });
  /** Without a selection, Ctrl+C goes on to end the app. */
  const copySelection = (): boolean => {
    if (!buffer.hasSelection) return false;
    ring.add(unfold(buffer.read()));
    if (!isSecret) void copy(ring.current);
    return true;
  };

  useKeymap(
    {
      ...Object.fromEntries(
        MOVES.flatMap(([action, motion, keys, selecting, where]): [string, KeyAction][] => [
          [`edit.move${action}`, { keys, description: `move ${where}`, run: () => buffer.move(motionOf(motion)) }],
          [
            `edit.select${action}`,
            { keys: selecting, description: `select ${where}`, run: () => buffer.move(motionOf(motion), true) },
          ],
        ]),
      ),
      'edit.selectAll': {
        keys: ['alt+a', 'super+a'],
        description: 'select all',
        run: () => buffer.select(motions.start(), motions.end(buffer.lines)),
      },
      'edit.copy': { keys: ['ctrl+c', 'super+c'], description: 'copy', run: copySelection },
      'edit.cut': change('cut', ['ctrl+x', 'super+x'], () => copySelection() && erase(motions.left)),
      'edit.deleteLeft': change('delete left', ['backspace', 'shift+backspace', 'ctrl+h'], () => erase(motions.left)),
      'edit.deleteRight': change('delete right', ['delete', 'ctrl+d'], () => erase(motions.right)),
      'edit.deleteWordLeft': change(
        'delete a word left',
        ['alt+backspace', 'ctrl+backspace'],
        kill(motionOf('wordLeft')),
      ),
      'edit.deleteFieldLeft': change('delete left to a space', 'ctrl+w', kill(motionOf('fieldLeft'))),
      'edit.deleteWordRight': change('delete a word right', ['alt+d', 'ctrl+delete'], kill(motionOf('wordRight'))),
      'edit.deleteToLineEnd': change(
        'delete to the end of the line',
        'ctrl+k',
        kill((lines, from) => (from.column < lines[from.line].length ? motions.lineEnd : motions.right)(lines, from)),
      ),
      'edit.deleteLine': change('delete the line', 'ctrl+u', killLine),
      'edit.yank': change('put back deleted text', 'ctrl+y', () => ring.yank(buffer, insert)),
      'edit.yankEarlier': change('put back earlier deleted text', 'alt+y', () => ring.yankEarlier(buffer, insert)),
      'edit.paste': change('paste', ['ctrl+v', 'super+v'], () => {
        const text = (isSecret && ring.current) || (lastCopied() ?? ring.current);
        insert(text, true);
        // With nothing to paste, the key is left to the app.
        return text !== '';
      }),
      'edit.transpose': change('swap two characters', 'ctrl+t', () => transpose(buffer)),
      'edit.undo': change('undo', ['ctrl+z', 'ctrl+_', 'ctrl+/', 'super+z'], () => buffer.undo()),
      'edit.redo': change('redo', ['ctrl+shift+z', 'alt+z', 'super+shift+z'], () => buffer.redo()),
    },
    { within, consumes: readOnly ? undefined : isTyped },
  );

  return {
    onKeyDown(key): void {
      if (!isTyped(key) || readOnly) return;
      key.stopPropagation();
      insert(key.text);
    },
    onPaste(event): void {
      event.stopPropagation();
      insert(event.text, true);
    },
  };
}
