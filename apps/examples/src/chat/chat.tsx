import { type ReactNode, useState } from 'react';
import { Box, Static, Text } from 'tessera-tui';
import { KeyHints, TextArea } from 'tessera-tui/components';
import type { Message, Model } from './model.js';
import { type Outcome, Reply } from './reply.js';

/** What the chat itself writes into the scrollback. Answers write themselves. */
interface Line {
  readonly kind: keyof typeof LOOKS;
  readonly text: string;
}

const LOOKS = {
  prompt: { mark: '›', color: 'accent.primary' },
  notice: { mark: '■', color: 'text.muted' },
  error: { mark: '✗', color: 'error' },
};

/** An inline chat. All that is finished lies in the terminal's own scrollback. */
export function Chat({ model, prompt }: { model: Model; prompt?: string }): ReactNode {
  const [messages, setMessages] = useState<readonly Message[]>(prompt ? [{ role: 'user', content: prompt }] : []);
  const [lines, setLines] = useState<readonly Line[]>(prompt ? [{ kind: 'prompt', text: prompt }] : []);
  const [isAnswering, setAnswering] = useState(Boolean(prompt));
  const [draft, setDraft] = useState('');

  function send(text: string): void {
    if (isAnswering || text.trim() === '') return;
    setMessages([...messages, { role: 'user', content: text }]);
    setLines([...lines, { kind: 'prompt', text }]);
    setDraft('');
    setAnswering(true);
  }

  function end({ content, isCancelled, error }: Outcome): void {
    setAnswering(false);
    if (error) setLines([...lines, { kind: 'error', text: error.message }]);
    else if (isCancelled) setLines([...lines, { kind: 'notice', text: 'Cancelled' }]);
    setMessages(content === '' ? messages.slice(0, -1) : [...messages, { role: 'assistant', content }]);
    // A prompt that got no answer comes back, to be sent again.
    if (content === '') setDraft((typed) => typed || messages[messages.length - 1].content);
  }

  return (
    <Box flexDirection="column">
      <Static items={lines} style={{ width: '100%' }}>
        {({ kind, text }, index) => (
          <Box
            key={index}
            gap={1}
            marginTop={kind === 'prompt' && index > 0 ? 1 : 0}
            marginBottom={kind === 'prompt' ? 1 : 0}
            color={LOOKS[kind].color}
          >
            <Text flexShrink={0}>{LOOKS[kind].mark}</Text>
            <Text literal bold={kind === 'prompt'}>
              {text}
            </Text>
          </Box>
        )}
      </Static>
      {isAnswering && <Reply model={model} messages={messages} onEnd={end} />}
      <TextArea
        autoFocus
        aria-label="Message"
        placeholder="Ask something"
        value={draft}
        onChange={setDraft}
        onSubmit={send}
        maxRows={8}
        marginTop={lines.length > 0 ? 1 : 0}
        paddingX={1}
        borderStyle="round"
        borderTitle={model.label}
      />
      <KeyHints paddingX={2} />
    </Box>
  );
}
