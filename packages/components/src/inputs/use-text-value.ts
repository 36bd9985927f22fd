import { useLatest } from '@tessera/react';
import {
  type Ref,
  useImperativeHandle,
  useInsertionEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  useSyncExternalStore,
} from 'react';
import { motions } from '../editing/motions.js';
import { comparePositions, type TextPosition } from '../editing/position.js';
import { adoptRevision, replaceText } from '../editing/replace-text.js';
import { TextBuffer } from '../editing/text-buffer.js';
import { PasteChips, type PasteLimits } from './paste-chips.js';
import {
  createControls,
  isSameSelection,
  type TextFieldControls,
  type TextFieldSelection,
} from './text-field-controls.js';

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
  /** The caret and the selection, if you control them. Set it in `onSelectionChange`. */
  readonly selection?: TextFieldSelection;
  /** The caret or the other end of the selection has moved. */
  readonly onSelectionChange?: (selection: TextFieldSelection) => void;
  /** Gets the controls that read the caret and the selection, move them, and insert text. `ref` is the element. */
  readonly controlsRef?: Ref<TextFieldControls>;
}

interface TextValue {
  /** It holds the text with its chips folded. */
  readonly buffer: TextBuffer;
  readonly chips: PasteChips;
  readonly controls: TextFieldControls;
}

const normalize = (text: string, multiline: boolean): string =>
  multiline ? text.replace(/\r\n?/g, '\n') : text.replace(/\r\n?|\n/g, ' ');

/** A buffer that follows `value` and reports its edits. The component renders again at each edit and move. */
export function useTextValue(props: TextValueProps, multiline: boolean, pasteLimits?: PasteLimits): TextValue {
  const { value, defaultValue = '', selection } = props;
  const latest = useLatest(props);
  const [field] = useState((): TextValue => {
    const chips = new PasteChips();
    chips.limits = pasteLimits;
    const buffer = new TextBuffer(chips.clean(normalize(value ?? defaultValue, multiline)));
    buffer.select(motions.end(buffer.lines));
    return { buffer, chips, controls: createControls(buffer, chips, (text) => normalize(text, multiline)) };
  });
  const { buffer, chips, controls } = field;
  useLayoutEffect(() => {
    chips.limits = pasteLimits;
  });
  const wanted = useMemo(
    () => (value === undefined ? value : chips.clean(normalize(value, multiline))),
    [value, multiline, chips],
  );
  useSyncExternalStore(buffer.subscribe, buffer.getVersion);
  const owner = useRef({ accepted: wanted, offered: wanted, isAnswering: false, isAdopting: false }).current;

  // The controls can edit a field that is hidden, and then React leaves only this kind of effect alone.
  useInsertionEffect(() => {
    let isEdited = false;
    let last: TextFieldSelection = { anchor: controls.anchor, caret: controls.caret };
    return buffer.subscribe((change) => {
      isEdited ||= change !== undefined && !owner.isAdopting;
      if (change !== undefined) return;
      const { onChange, onCaretChange, onSelectionChange } = latest.current;
      const [wasEdited, before, now] = [isEdited, last, { anchor: controls.anchor, caret: controls.caret }];
      isEdited = false;
      last = now;
      owner.isAnswering ||= wasEdited;
      if (wasEdited && onChange) {
        owner.offered = controls.text;
        onChange(owner.offered);
      }
      // A handler may have moved the caret on through the controls, which has then been reported.
      if (comparePositions(before.caret, last.caret) !== 0) onCaretChange?.(last.caret);
      if (!isSameSelection(before, last)) onSelectionChange?.(last);
    });
  }, [buffer, controls, latest, owner]);

  // This runs before the frame is drawn, so an edit that is refused never shows.
  useLayoutEffect(() => {
    const { accepted, offered, isAnswering } = owner;
    Object.assign(owner, { accepted: wanted, isAnswering: false });
    if (wanted === undefined || wanted === controls.text) return;
    owner.isAdopting = true;
    if (isAnswering && wanted === accepted) buffer.retract();
    else if (isAnswering) buffer.amend(() => replaceText(buffer, chips.fold(wanted)));
    // An owner that takes its time has accepted the edit after all.
    else if (wanted === offered) replaceText(buffer, chips.fold(wanted));
    else adoptRevision(buffer, chips.fold(wanted));
    if (wanted !== controls.text) controls.reset(wanted);
    owner.isAdopting = false;
  });
  useLayoutEffect(() => {
    if (selection && !isSameSelection(selection, controls)) controls.select(selection.anchor, selection.caret);
  });
  useImperativeHandle(props.controlsRef, () => controls, [controls]);
  return field;
}
