import { type ReactNode, useEffect, useState } from 'react';
import { Box, Static, Text, useKeymap } from 'tessera-tui';
import { KeyHints, TextArea } from 'tessera-tui/components';
import { useStream } from 'tessera-tui/state';
import { answer } from './answer.js';

interface Turn {
  readonly question: string;
  readonly reply: string;
}

function TurnView({ question, reply }: Turn): ReactNode {
  return (
    <Box flexDirection="column" marginBottom={1}>
      <Text color="accent.primary" bold>
        › {question}
      </Text>
      <Text>{reply}</Text>
    </Box>
  );
}

export function App(): ReactNode {
  const [turns, setTurns] = useState<Turn[]>([]);
  const [draft, setDraft] = useState('');
  const [question, setQuestion] = useState<string>();
  const { data, status, error, cancel } = useStream(
    question === undefined ? undefined : (signal) => answer(question, signal),
    [question],
  );

  // A turn that has ended passes into the terminal's scrollback.
  useEffect(() => {
    if (question === undefined || status === 'streaming') return;
    const ending = status === 'done' ? '' : ` [${error?.message ?? status}]`;
    setTurns((earlier) => [...earlier, { question, reply: data + ending }]);
    setQuestion(undefined);
  }, [question, status, data, error]);

  useKeymap({ 'chat.cancel': { keys: 'escape', label: 'cancel', enabled: status === 'streaming', run: cancel } });

  const submit = (text: string): void => {
    if (question !== undefined || text.trim() === '') return;
    setQuestion(text);
    setDraft('');
  };

  return (
    <>
      <Static items={turns}>{(turn, index) => <TurnView key={index} {...turn} />}</Static>
      {question !== undefined && <TurnView question={question} reply={data} />}
      <TextArea
        value={draft}
        onChange={setDraft}
        onSubmit={submit}
        submitOnEnter
        minRows={1}
        placeholder="Ask something"
        borderStyle="round"
        autoFocus
      />
      <KeyHints paddingX={1} />
    </>
  );
}
