import { Text } from '@tessera/react';
import type { ReactNode } from 'react';
import { STATUS_MARKS } from '../../feedback/status.js';
import { Marked, RAIL_COLOR } from './page/margin.js';

interface ClosedQuestionProps {
  readonly message: ReactNode;
  /** One that was cancelled has none. */
  readonly answer: string | undefined;
  readonly isOnRail: boolean;
}

/** The line that a question leaves in the terminal. */
export function ClosedQuestion({ message, answer, isOnRail }: ClosedQuestionProps): ReactNode {
  const status = answer === undefined ? 'error' : 'success';
  return (
    <Marked mark={STATUS_MARKS[status]} color={status} rail={isOnRail && RAIL_COLOR}>
      <Text>
        {message} <Text color={answer === undefined ? 'text.muted' : 'accent.primary'}>{answer ?? 'cancelled'}</Text>
      </Text>
    </Marked>
  );
}
