import {
  type Answer,
  defaultEditor,
  oneLine,
  type Question,
  runEditor,
  useAnswer,
} from '@tessera/components/prompt-kit';
import { Text, useApp, useKeymap, useStdout } from '@tessera/react';
import { type ReactNode, useState } from 'react';
import type { EditorPromptOptions } from '../prompt-options.js';

const PREVIEW_LINES = 5;

const moreLines = (count: number): string => `${count} more ${count === 1 ? 'line' : 'lines'}`;

function answerOf(value: string): Answer<string> {
  const [first, ...others] = value.trim().split(/\r?\n/);
  return { value, text: others.length > 0 ? `${first} (and ${moreLines(others.length)})` : first };
}

function EditorView({ start, command }: { start: string; command: string }): ReactNode {
  const { submit } = useAnswer<string>();
  const { suspendTerminal } = useApp();
  const { stdout } = useStdout();
  // It outlasts an answer that is refused, so that the editor opens on what was written.
  const [draft, setDraft] = useState(start);
  const edit = async (): Promise<Answer<string>> => {
    if ((stdout as { fd?: number }).fd === undefined)
      throw new Error('An editor can only open in the terminal of this process.');
    let saved = draft;
    await suspendTerminal(async () => {
      saved = await runEditor(command, draft);
    });
    setDraft(saved);
    return answerOf(saved);
  };
  useKeymap({
    'editor.open': { keys: 'enter', label: 'edit', run: () => submit(edit, 'Waiting for the editor to close') },
    'editor.keep': { keys: 'ctrl+s', label: 'keep as it is', run: () => submit(() => answerOf(draft)) },
  });
  if (draft === '') return <Text color="text.muted">Opens in {command}</Text>;
  const lines = draft.split(/\r?\n/);
  return (
    <>
      <Text wrap="truncate">{lines.slice(0, PREVIEW_LINES).join('\n')}</Text>
      {lines.length > PREVIEW_LINES && <Text color="text.muted">… {moreLines(lines.length - PREVIEW_LINES)}</Text>}
    </>
  );
}

export function editorQuestion(
  message: string,
  { defaultValue, validate, editor }: EditorPromptOptions,
): Question<string> {
  return {
    kind: 'editor',
    message,
    validate,
    defaultValue,
    view: (earlier) => <EditorView start={earlier?.value ?? defaultValue ?? ''} command={editor || defaultEditor()} />,
    fromPipe: oneLine(answerOf, defaultValue !== undefined && (() => answerOf(defaultValue))),
  };
}
