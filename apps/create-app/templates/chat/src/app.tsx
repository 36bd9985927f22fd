import { type ReactNode, useState } from 'react';
import { Box, FocusScope, Text, useKeymap, useScreen, useTerminalProgress } from 'tessera-tui';
import { Button, Composer, KeyHints, Spinner, Transcript } from 'tessera-tui/components';
import { DiffView, Markdown } from 'tessera-tui/documents';
import { answer } from './answer.js';
import { type Entry, useConversation } from './use-conversation.js';

function EntryView({ kind, text, output, isLive, isOpen }: Entry & { isLive: boolean; isOpen: boolean }): ReactNode {
  const mark = { user: '»', answer: '●', tool: isOpen ? '▾' : '▸', diff: '±', notice: '■' }[kind];
  const color = kind === 'user' ? 'accent.primary' : kind === 'tool' || kind === 'notice' ? 'text.muted' : undefined;
  return (
    <Box gap={1} marginBottom={1} color={color}>
      <Text selectable={false}>{mark}</Text>
      <Box flexDirection="column" flexGrow={1}>
        {kind === 'answer' ? (
          <Markdown streaming={isLive}>{text}</Markdown>
        ) : kind === 'diff' ? (
          <DiffView patch={text} />
        ) : (
          <Text literal>{text}</Text>
        )}
        {isOpen && output && <Text>{output}</Text>}
      </Box>
    </Box>
  );
}

export function App(): ReactNode {
  const { entries, queue, request, isBusy, send, interrupt } = useConversation(answer);
  const { screen, setScreen } = useScreen();
  const [isOpen, setOpen] = useState(false);
  const isInline = screen === 'inline';
  const last = entries.at(-1);
  const isLive = (entry: Entry): boolean => isBusy && entry === last && ['answer', 'tool'].includes(entry.kind);
  useTerminalProgress(isBusy ? 'indeterminate' : undefined);

  function fold(): void {
    setOpen(!isOpen);
    // Calls that are in the scrollback cannot change, so they unfold on the other screen.
    if (!isOpen) setScreen('alternate');
  }
  useKeymap(
    {
      'chat.interrupt': { keys: 'escape', label: 'interrupt', enabled: isBusy, run: interrupt },
      'chat.fold': { keys: 'ctrl+o', label: isOpen ? 'fold' : 'unfold', run: fold },
      'chat.screen': { keys: 'f2', label: 'screen', run: () => setScreen(isInline ? 'alternate' : 'inline') },
    },
    { global: true },
  );

  return (
    <>
      <Transcript
        focusable={false}
        items={entries}
        isFinished={(entry) => !isLive(entry)}
        renderItem={(entry) => <EntryView {...entry} isLive={isLive(entry)} isOpen={isOpen} />}
      />
      {isBusy && !request && <Spinner>Working</Spinner>}
      {request && (
        <FocusScope>
          <Box gap={1} flexWrap="wrap">
            <Text literal bold>
              {request.question}
            </Text>
            <Button onPress={() => request.reply(true)}>Yes</Button>
            <Button autoFocus onPress={() => request.reply(false)}>
              No
            </Button>
          </Box>
        </FocusScope>
      )}
      {queue.map((text, index) => (
        <Text key={index} wrap="truncate" color="text.muted">
          Queued: {text.replace(/\s+/g, ' ')}
        </Text>
      ))}
      <Composer autoFocus borderStyle="round" placeholder="Ask something, or say “edit”" onSubmit={send} />
      <KeyHints paddingX={1} maxRows={2} />
    </>
  );
}
