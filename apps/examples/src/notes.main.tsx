// Streaming notes. Each is typed back a word at a time, and then passes into the scrollback.
import { setTimeout as delay } from 'node:timers/promises';
import { type ReactNode, useEffect, useState } from 'react';
import { render, Static, Text, useKeymap } from 'tessera-tui';
import { KeyHints, TextInput } from 'tessera-tui/components';
import { createStore, useStore, useStream } from 'tessera-tui/state';

interface Notes {
  readonly waiting: readonly string[];
  readonly saved: readonly string[];
}

const notes = createStore(
  ({ waiting, saved }: Notes, { type, text }: { type: 'add' | 'save'; text: string }): Notes =>
    type === 'add' ? { waiting: [...waiting, text], saved } : { waiting: waiting.slice(1), saved: [...saved, text] },
  { waiting: [], saved: [] },
);

async function* typeOut(text: string, signal: AbortSignal): AsyncGenerator<string> {
  for (const word of text.split(/(?<= )/)) yield await delay(120, word, { signal });
}

function App(): ReactNode {
  const { waiting, saved } = useStore(notes);
  const [draft, setDraft] = useState('');
  const { data, status, cancel } = useStream(waiting.length > 0 ? (signal) => typeOut(waiting[0], signal) : undefined, [
    saved.length,
  ]);
  useEffect(() => {
    if (status === 'done' || status === 'cancelled')
      notes.dispatch({ type: 'save', text: status === 'done' ? data : `${data}…` });
  }, [status, data]);
  useKeymap({ 'notes.cancel': { keys: 'escape', label: 'cut short', enabled: status === 'streaming', run: cancel } });

  const add = (text: string): void => {
    if (text.trim() !== '') notes.dispatch({ type: 'add', text });
    setDraft('');
  };

  return (
    <>
      <Static items={saved}>
        {(text, index) => (
          <Text key={index}>
            <Text color="success">✓</Text> {text}
          </Text>
        )}
      </Static>
      {status === 'streaming' && (
        <Text>
          <Text color="accent.primary">•</Text> {data}
        </Text>
      )}
      <TextInput
        value={draft}
        onChange={setDraft}
        onSubmit={add}
        placeholder="Write a note"
        borderStyle="round"
        autoFocus
      />
      <KeyHints paddingX={1} />
    </>
  );
}

render(<App />);
