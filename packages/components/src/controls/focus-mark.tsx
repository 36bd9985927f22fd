import { Text } from '@tessera/react';
import type { ReactNode } from 'react';
import { FOCUS_MARK } from '../models/use-widget.js';

/** The two columns before a control. They are kept while it has no focus, so that nothing moves. */
export function FocusMark({ isShown }: { readonly isShown: boolean }): ReactNode {
  return (
    <Text aria-hidden width={2} flexShrink={0} selectable={false} defaultStyle={{ color: 'accent.primary' }}>
      {isShown ? FOCUS_MARK : ' '}
    </Text>
  );
}
