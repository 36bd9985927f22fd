import { type ReactNode, useEffect, useRef, useState } from 'react';
import {
  Box,
  FocusScope,
  Text,
  useApp,
  useKeymap,
  useNotify,
  useScreen,
  useTerminalFocus,
  useTerminalProgress,
} from 'tessera-tui';
import {
  Button,
  type Completion,
  Composer,
  KeyHints,
  Spinner,
  type TextFieldControls,
  Transcript,
} from 'tessera-tui/components';
import { useSignal } from 'tessera-tui/state';
import { Conversation, type Item } from './conversation.js';
import { ItemView } from './item-view.js';
import type { Model } from './model.js';

const COMMANDS = [
  { value: 'tools', label: 'tools', description: 'Fold or unfold the output of tools' },
  { value: 'screen', label: 'screen', description: 'Switch between inline and fullscreen' },
  { value: 'exit', label: 'exit', description: 'End the chat' },
];
const COMPLETIONS: Completion[] = [
  { trigger: '/', onlyAtStart: true, search: (query) => COMMANDS.filter(({ label }) => label.startsWith(query)) },
];

/** Shows in the terminal's tab that the model is at work, and calls a user who is elsewhere when it is their turn. */
function useAttention(status: Conversation['status']['value']): void {
  const notify = useNotify();
  const isWatched = useTerminalFocus();
  useTerminalProgress(status === 'idle' ? undefined : 'indeterminate', {
    state: status === 'asking' ? 'paused' : 'running',
  });
  useEffect(() => {
    if (!isWatched && status === 'idle') notify('The answer is complete.', { title: 'Chat' });
    if (!isWatched && status === 'asking') notify('A change needs your approval.', { title: 'Chat' });
  }, [status]);
}

/** A chat on either screen. Inline, all that is finished lies in the terminal's own scrollback. */
export function Chat({ model, prompt }: { model: Model; prompt?: string }): ReactNode {
  const [conversation] = useState(() => new Conversation(model));
  const items = useSignal(conversation.items);
  const queue = useSignal(conversation.queue);
  const status = useSignal(conversation.status);
  const [isUnfolded, setUnfolded] = useState(false);
  const composer = useRef<TextFieldControls>(null);
  const { screen, setScreen } = useScreen();
  const { exit } = useApp();
  useAttention(status);
  useEffect(() => {
    // A prompt that got no answer comes back, to be sent again.
    conversation.onUnanswered = (text) => composer.current?.text === '' && composer.current.insert(text);
    if (prompt) conversation.send(prompt);
    return () => conversation.close();
  }, []);

  const switchScreen = (): void => setScreen(screen === 'inline' ? 'alternate' : 'inline');
  const unfold = (): void => {
    // The scrollback cannot be changed, so earlier calls only show unfolded on the alternate screen.
    if (!isUnfolded) setScreen('alternate');
    setUnfolded(!isUnfolded);
  };
  useKeymap(
    {
      'chat.cancel': { keys: 'escape', label: 'cancel', enabled: status !== 'idle', run: conversation.cancel },
      'chat.switchScreen': { keys: 'f2', label: screen === 'inline' ? 'fullscreen' : 'inline', run: switchScreen },
      'chat.unfold': { keys: 'ctrl+o', label: isUnfolded ? 'fold' : 'unfold', run: unfold },
    },
    { global: true },
  );
  const submit = (text: string): void => {
    const command = text.trim();
    if (command === '/screen') switchScreen();
    else if (command === '/tools') unfold();
    else if (command === '/exit') exit();
    else conversation.send(text);
  };

  const last = items.at(-1);
  const isStreaming = (item: Item): boolean => status === 'answering' && item === last && item.kind === 'answer';
  return (
    <>
      <Transcript
        focusable={false}
        gap={1}
        items={items}
        isFinished={(item) => !isStreaming(item)}
        renderItem={(item) => <ItemView item={item} isStreaming={isStreaming(item)} isUnfolded={isUnfolded} />}
      />
      <Box flexDirection="column" paddingX={2} marginTop={items.length > 0 ? 1 : 0}>
        {status === 'waiting' && <Spinner>Waiting</Spinner>}
        {status === 'asking' && (
          <FocusScope>
            <Box columnGap={2} flexWrap="wrap">
              <Text bold>{last?.text}</Text>
              <Button variant="primary" onPress={() => conversation.decide(true)}>
                Approve
              </Button>
              {/* It has the focus, since a space or an Enter may have been meant for the composer. */}
              <Button autoFocus onPress={() => conversation.decide(false)}>
                Reject
              </Button>
            </Box>
          </FocusScope>
        )}
        {queue.map((text, index) => (
          <Text key={index} literal wrap="truncate" color="text.muted">
            ↳ queued: {text.split('\n')[0]}
          </Text>
        ))}
      </Box>
      <Composer
        autoFocus
        aria-label="Message"
        placeholder="Ask something, or type / for commands"
        controlsRef={composer}
        completions={COMPLETIONS}
        onSubmit={submit}
        borderStyle="round"
        borderTitle={model.label}
      />
      <KeyHints paddingX={2} maxRows={2} />
    </>
  );
}
