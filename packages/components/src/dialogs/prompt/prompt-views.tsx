import { Box, FocusScope, Text, useKeymap } from '@tessera/react';
import type { ReactNode } from 'react';
import { STATUS_MARKS } from '../../feedback/status.js';
import { useDialogResult } from '../use-dialog-result.js';

function CancelKey(): ReactNode {
  const { cancel } = useDialogResult();
  useKeymap({ 'prompt.cancel': { keys: 'escape', label: 'cancel', run: cancel } });
  useKeymap({ 'prompt.interrupt': { keys: 'ctrl+c', description: 'interrupt', run: cancel } }, { global: true });
  return null;
}

/** A prompt while it waits for its answer. */
export function OpenPrompt({ message, children }: { message: ReactNode; children: ReactNode }): ReactNode {
  return (
    <FocusScope>
      <Box flexDirection="column">
        {Boolean(message) && (
          <Text bold>
            <Text aria-hidden color="accent.primary">
              {'? '}
            </Text>
            {message}
          </Text>
        )}
        {children}
      </Box>
      {/* It comes last, so that the element's own bindings for Escape come first. */}
      <CancelKey />
    </FocusScope>
  );
}

/** The line that a ready-made prompt leaves in the terminal. One that was cancelled has no answer. */
export function ClosedPrompt({ message, answer }: { message: ReactNode; answer: string | undefined }): ReactNode {
  const isAnswered = answer !== undefined;
  return (
    <Text>
      <Text aria-hidden color={isAnswered ? 'success' : 'text.muted'}>
        {STATUS_MARKS[isAnswered ? 'success' : 'error']}{' '}
      </Text>
      {message} <Text color={isAnswered ? 'accent.primary' : 'text.muted'}>{answer ?? 'cancelled'}</Text>
    </Text>
  );
}
