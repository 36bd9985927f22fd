import { useLatest } from '@tessera/react';
import { useLayoutEffect, useMemo, useRef, useState, useSyncExternalStore } from 'react';
import { motions } from '../editing/motions.js';
import { comparePositions, type TextPosition } from '../editing/position.js';
import { replaceText } from '../editing/replace-text.js';
import { TextBuffer } from '../editing/text-buffer.js';

/** The text of a text widget. */
export interface TextValueProps {
  /** The text, if you control it. You may rewrite what `onChange` offers, or refuse it by keeping the old value. */
  readonly value?: string;
  /** The text to start with, if you do not. @default '' */
  readonly defaultValue?: string;
  /** The user has changed the text. */
  readonly onChange?: (text: string) => void;
  /** The caret has moved. */
  readonly onCaretChange?: (caret: TextPosition) => void;
}

const normalize = (text: string, multiline: boolean): string =>
  multiline ? text.replace(/\r\n?/g, '\n') : text.replace(/\r\n?|\n/g, ' ');

/** A buffer that follows `value` and reports its edits. The component renders again at each edit and move. */
export function useTextValue(props: TextValueProps, multiline: boolean): TextBuffer {
  const { value, defaultValue = '' } = props;
  const latest = useLatest(props);
  const wanted = useMemo(() => (value === undefined ? value : normalize(value, multiline)), [value, multiline]);
  const [buffer] = useState(() => {
    const created = new TextBuffer(wanted ?? normalize(defaultValue, multiline));
    created.select(motions.end(created.lines));
    return created;
  });
  useSyncExternalStore(buffer.subscribe, buffer.getVersion);
  const owner = useRef({ accepted: wanted, offered: wanted, isAnswering: false, isAdopting: false }).current;

  useLayoutEffect(() => {
    let isEdited = false;
    let { caret } = buffer;
    return buffer.subscribe((change) => {
      isEdited ||= change !== undefined && !owner.isAdopting;
      if (change !== undefined) return;
      const { onChange, onCaretChange } = latest.current;
      const [wasEdited, hasMoved] = [isEdited, comparePositions(caret, buffer.caret) !== 0];
      isEdited = false;
      caret = buffer.caret;
      owner.isAnswering ||= wasEdited;
      if (wasEdited && onChange) {
        owner.offered = buffer.text;
        onChange(buffer.text);
      }
      if (hasMoved) onCaretChange?.(caret);
    });
  }, [buffer, latest, owner]);

  // This runs before the frame is drawn, so an edit that is refused never shows.
  useLayoutEffect(() => {
    const { accepted, offered, isAnswering } = owner;
    Object.assign(owner, { accepted: wanted, isAnswering: false });
    if (wanted === undefined || wanted === buffer.text) return;
    owner.isAdopting = true;
    if (isAnswering && wanted === accepted) buffer.retract();
    else if (isAnswering) buffer.amend(() => replaceText(buffer, wanted));
    // An owner that takes its time has accepted the edit after all.
    else if (wanted === offered) replaceText(buffer, wanted);
    if (wanted !== buffer.text) buffer.reset(wanted);
    owner.isAdopting = false;
  });
  return buffer;
}
