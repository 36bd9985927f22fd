import { Text } from '@tessera/react';
import type { ReactNode } from 'react';
import { FOCUS_MARK, type Widget } from '../models/use-widget.js';

interface FocusMarkProps {
  readonly isShown: boolean;
  readonly part: Widget<'focusMark'>['part'];
}

/** The two columns before a control. They are kept while it has no focus, so that nothing moves. */
export function FocusMark({ isShown, part }: FocusMarkProps): ReactNode {
  return (
    <Text aria-hidden {...part('focusMark', { color: 'accent.primary', width: 2, flexShrink: 0 })}>
      {isShown ? FOCUS_MARK : ' '}
    </Text>
  );
}
