import type { ReactNode } from 'react';
import { Box, useKeymap } from 'tessera-tui';
import { Spinner } from 'tessera-tui/components';
import { Markdown } from 'tessera-tui/documents';
import { useStream } from 'tessera-tui/state';
import type { Message, Model } from './model.js';

/** How an answer ended. */
export interface Outcome {
  readonly content: string;
  readonly isCancelled: boolean;
  readonly error: Error | undefined;
}

interface ReplyProps {
  readonly model: Model;
  readonly messages: readonly Message[];
  /** Called when all of the answer is in the scrollback. */
  readonly onEnd: (outcome: Outcome) => void;
}

/** One answer as it arrives. Each block passes into the scrollback when it is finished. */
export function Reply({ model, messages, onEnd }: ReplyProps): ReactNode {
  const { data, status, error, cancel } = useStream((signal) => model.reply(messages, signal), [model, messages]);
  const isStreaming = status === 'streaming';
  useKeymap({ 'chat.cancel': { keys: 'escape', label: 'cancel', enabled: isStreaming, run: cancel } });
  return (
    <Box flexDirection="column">
      <Markdown
        scrollback
        streaming={isStreaming}
        paddingX={2}
        onWritten={() => onEnd({ content: data, isCancelled: status === 'cancelled', error })}
      >
        {data}
      </Markdown>
      {data === '' && <Spinner paddingX={2}>Waiting</Spinner>}
    </Box>
  );
}
