import { FocusScope, Text, useActiveBindings, useKeymap } from '@tessera/react';
import type { ReactNode } from 'react';
import { KeyHints, toHints } from '../../feedback/key-hints/key-hints.js';
import { Spinner } from '../../feedback/spinner.js';
import { STATUS_MARKS } from '../../feedback/status.js';
import { ResultContext } from '../use-dialog-result.js';
import { Marked } from './page/margin.js';
import type { Outcome, PlaceInFlow, Question } from './question.js';
import type { TypeAhead } from './type-ahead.js';
import { AnswerContext, useSubmission } from './use-answer.js';

interface OpenQuestionProps<Value> extends PlaceInFlow<Value> {
  readonly question: Question<Value>;
  readonly keys: TypeAhead;
  readonly end: (outcome: Outcome<Value>) => void;
}

/** Shorter words for the hints of the widgets that questions are made of. */
const LABELS: Record<string, string> = { 'list.previous': 'move', 'list.next': 'move' };
const MUTED = { bold: false, color: 'text.secondary' } as const;

function Hints(): ReactNode {
  const bindings = useActiveBindings().flatMap(({ action, keys, label, isSecondary }) =>
    keys
      .slice(0, action === 'confirm.switch' ? 2 : 1)
      .map((key) => ({ action, isSecondary, keys: [key], label: LABELS[action] ?? label })),
  );
  return <KeyHints hints={toHints(bindings)} maxRows={2} styles={{ key: MUTED }} />;
}

function EndKeys<Value>({ question: { kind }, canGoBack = false, end }: OpenQuestionProps<Value>): ReactNode {
  const cancel = (): void => end({ kind: 'cancelled' });
  const interrupt = (): void => end({ kind: 'cancelled', isInterrupt: true });
  useKeymap({
    'prompt.back': {
      keys: 'shift+tab',
      label: 'back',
      // There, the key moves the focus.
      enabled: canGoBack && kind !== 'form' && kind !== 'element',
      run: () => end({ kind: 'back' }),
    },
    'prompt.cancel': { keys: 'escape', label: 'cancel', run: cancel },
  });
  // A field would take the key to copy its default, which starts selected.
  useKeymap(
    { 'prompt.interrupt': { keys: 'ctrl+c', description: 'interrupt', run: interrupt } },
    { global: true, beforeInput: kind !== 'element' },
  );
  return null;
}

/** A question while it waits for its answer. An element of the app's shows as it is. */
export function OpenQuestion<Value>(props: OpenQuestionProps<Value>): ReactNode {
  const { question, earlier, keys, end } = props;
  const { controls, complaint, awaited } = useSubmission(question, keys, (answer) => end({ kind: 'answered', answer }));
  const result = {
    resolve: (value: Value) => end({ kind: 'answered', answer: { value, text: '' } }),
    cancel: () => end({ kind: 'cancelled' }),
  };
  const color = complaint ? 'error' : 'accent.primary';
  const view = question.view(earlier);
  return (
    <ResultContext value={result}>
      <AnswerContext value={controls}>
        <FocusScope>
          {question.kind === 'element' ? (
            view
          ) : (
            <>
              <Marked mark="◆" color={color} rail={color} isQuestion>
                <Text bold part="message" partOf="Question">
                  {question.message}
                </Text>
                {view}
                {awaited && <Spinner color="text.muted">{awaited}</Spinner>}
                {complaint && (
                  <Marked mark={STATUS_MARKS.error} color="error" label="error:">
                    <Text color="error">{complaint}</Text>
                  </Marked>
                )}
              </Marked>
              <Marked mark="╰" color={color}>
                <Hints />
              </Marked>
            </>
          )}
          {/* It comes last, so that an element's own bindings for Escape come first. */}
          <EndKeys {...props} />
        </FocusScope>
      </AnswerContext>
    </ResultContext>
  );
}
