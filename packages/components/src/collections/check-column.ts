import type { MouseHandlers, TextWidth } from '@tessera/react';
import type { ReactNode } from 'react';
import type { Widget } from '../widget/use-widget.js';
import { gutter } from './row-parts.js';

/** How the boxes of a collection with `multiple` look. */
export interface CheckMarkProps {
  /** What stands before the checked items, and before the others. @default { on: '[✓]', off: '[ ]' } */
  readonly checkMarks?: { readonly on: string; readonly off: string };
}

export type CheckPart = 'checked' | 'checkMark';

/** The boxes before the items. Without `multiple` it is 0 wide and draws nothing. */
export interface CheckColumn {
  readonly width: number;
  readonly box: (isChecked: boolean) => ReactNode;
}

const MARKS = { on: '[✓]', off: '[ ]' };

export function checkColumn(
  { isMultiple, boxHandlers }: { readonly isMultiple: boolean; readonly boxHandlers: MouseHandlers },
  { on, off }: CheckMarkProps['checkMarks'] = MARKS,
  gutterOf: TextWidth,
  part: Widget<'checkMark'>['part'],
): CheckColumn {
  if (!isMultiple) return { width: 0, box: () => undefined };
  const width = Math.max(gutterOf(on), gutterOf(off));
  return {
    width,
    box: (isChecked) =>
      gutter(width, isChecked ? on : off, {
        ...part('checkMark', { color: isChecked ? 'success' : 'text.muted' }),
        ...boxHandlers,
      }),
  };
}
