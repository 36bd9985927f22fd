import { Text } from '@tessera/react';
import { createContext, type ReactNode, use } from 'react';
import { type Marks, useMarks } from './marks.js';
import type { Widget } from './use-widget.js';

/** True inside something that marks the focus for all that is in it, as a `Field` does. An overlay starts anew. */
export const FocusMarkedContext = createContext(false);

/** The props of `FocusMark`. */
export interface FocusMarkProps {
  readonly isShown: boolean;
  /** The widget's own, from `useWidget`. The mark is its part `focusMark`. */
  readonly part: Widget<'focusMark'>['part'];
}

/** The two columns of a mark. They are kept while it does not show, so that nothing moves. */
export function MarkColumn({ isShown, part, mark = 'focus' }: FocusMarkProps & { mark?: keyof Marks }): ReactNode {
  const marks = useMarks();
  return (
    <Text aria-hidden {...part('focusMark', { color: 'accent.primary', width: 2, flexShrink: 0, selectable: false })}>
      {isShown ? marks[mark] : ' '}
    </Text>
  );
}

/** The two columns before a control that show its focus. In a `Field`, which has its own, it takes no room. */
export function FocusMark(props: FocusMarkProps): ReactNode {
  return use(FocusMarkedContext) ? null : <MarkColumn {...props} />;
}
