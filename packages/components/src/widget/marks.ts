import { useAmbiguousWidth } from '@tessera/react';

/** The marks that all widgets share, which show a state without colour. Each is one cell wide. */
export interface Marks {
  /** Before the selected item of a collection: `›`. */
  readonly selection: string;
  /** At the left edge of the control that has the focus: `▌`. */
  readonly focus: string;
  /** At the right edge of that control, if it has two ends as a button has: `▐`. */
  readonly focusEnd: string;
  /** Before the place where the user types an answer or a message: `»`. */
  readonly prompt: string;
}

export const SELECTION_MARK = '›';
export const PROMPT_MARK = '»';

/**
 * The `›` before a selected item.
 * @deprecated Use `useMarks()`, which has one mark for the selection and another for the focus.
 */
export const FOCUS_MARK = '›';

const MARKS: Marks = { selection: SELECTION_MARK, focus: '▌', focusEnd: '▐', prompt: PROMPT_MARK };
// Where ambiguous characters are wide, so is the left half block. It then takes its ASCII form, as borders do.
const NARROW_MARKS: Marks = { ...MARKS, focus: '#', focusEnd: '#' };

/** The marks for the selection, the focus and a prompt, as this terminal can draw them. */
export function useMarks(): Marks {
  return useAmbiguousWidth() === 2 ? NARROW_MARKS : MARKS;
}
