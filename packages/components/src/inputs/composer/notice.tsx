import { Text } from '@tessera/react';
import type { ReactNode } from 'react';
import { STATUS_MARKS } from '../../feedback/status.js';
import type { Widget } from '../../widget/use-widget.js';

interface NoticeProps {
  readonly part: Widget<'status' | 'error'>['part'];
  readonly isError?: boolean;
  readonly children: string;
}

/** A line in the place of a menu, which says why there is none or what has failed. */
export function Notice({ part, isError, children }: NoticeProps): ReactNode {
  return isError ? (
    <Text aria-role="alert" {...part('error', { color: 'error' })}>
      {STATUS_MARKS.error} {children}
    </Text>
  ) : (
    <Text aria-role="status" {...part('status', { color: 'text.muted', wrap: 'truncate', marginLeft: 2 })}>
      {children}
    </Text>
  );
}
