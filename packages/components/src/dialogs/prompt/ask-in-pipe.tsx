import { Text } from '@tessera/react';
import { STATUS_COLORS, STATUS_MARKS, type Status } from '../../feedback/status.js';
import { messageOf } from '../../forms/validation.js';
import { ClosedQuestion } from './closed-question.js';
import type { PromptOptions } from './options.js';
import { Marked } from './page/margin.js';
import { printBlock, printRows, textOf } from './page/print.js';
import { nextLineOf } from './piped-lines.js';
import { type Answer, complaintAbout, type NextLine, type Outcome, type Question } from './question.js';

const DEFAULT_TIMEOUT = 10_000;
/** The milliseconds of silence after which it says what it waits for. */
const PATIENCE = 500;

/** Writes a line on stderr, which is where whoever runs a script without a terminal looks for the cause. */
export function explain(status: Status, text: string, options: PromptOptions): void {
  const rows = (
    <Marked mark={STATUS_MARKS[status]} color={STATUS_COLORS[status]}>
      <Text>{text}</Text>
    </Marked>
  );
  printRows(rows, text, { ...options, stdout: options.stderr ?? process.stderr });
}

async function findAnswer<Value>(
  question: Question<Value>,
  asked: string,
  options: PromptOptions,
): Promise<Answer<Value>> {
  const { stdin = process.stdin, pipeTimeout = DEFAULT_TIMEOUT, signal = new AbortController().signal } = options;
  let cause = '';
  const nextLine: NextLine = async (subject) => {
    const limit = Number.isFinite(pipeTimeout) ? `, for at most ${pipeTimeout / 1000} s` : '';
    const waiting = `${subject ? `${asked} ${subject}:` : asked} There is no terminal. Waiting for a line on stdin${limit}.`;
    const reminder = setTimeout(() => explain('info', waiting, options), Math.min(PATIENCE, pipeTimeout / 2));
    const result = await nextLineOf(stdin, pipeTimeout, signal);
    clearTimeout(reminder);
    signal.throwIfAborted();
    if (result.line === undefined) cause = result.cause;
    return result.line;
  };
  const answer = await question.fromPipe?.(nextLine, signal);
  if (!answer) throw new Error(`No answer: there is no terminal, ${cause}, and there is no default.`);
  const complaint = await complaintAbout(answer.value, question.validate, signal);
  signal.throwIfAborted();
  if (complaint) throw new Error(complaint);
  return answer;
}

/** Answers a question from stdin or with its default, or says on stderr why it cannot. */
export async function askInPipe<Value>(question: Question<Value>, options: PromptOptions): Promise<Outcome<Value>> {
  const asked = textOf(question.message);
  let answer: Answer<Value>;
  try {
    answer = await findAnswer(question, asked, options);
  } catch (thrown) {
    if (!options.signal?.aborted) explain('error', `${asked} ${messageOf(thrown)}`, options);
    return { kind: 'cancelled' };
  }
  printBlock(
    'answer',
    (isOnRail) => <ClosedQuestion message={question.message} answer={answer.text} isOnRail={isOnRail} />,
    `${asked} ${answer.text}`,
    options,
  );
  return { kind: 'answered', answer };
}
