import { AsyncLocalStorage } from 'node:async_hooks';
import { closeSync, openSync } from 'node:fs';
import { platform } from '@tessera/support';
import { askInPipe, explain } from './ask-in-pipe.js';
import { askInTerminal } from './ask-in-terminal.js';
import type { PromptOptions } from './options.js';
import { isTerminal, pageOf } from './page/page.js';
import { checkMessage, type Outcome, type PlaceInFlow, type Question } from './question.js';

/** Puts a question, and gives its value. */
export type Asker = <Value>(question: Question<Value>, options: AskOptions) => Promise<Value | undefined>;

export interface AskOptions extends PromptOptions {
  /** Whether a `stdin` of the caller's gives keys even if it is no terminal, as it does for `render`. */
  readonly takesKeysFromAnyStream?: boolean;
}

/** A step of a flow, which puts the questions that its code asks for as long as it runs. */
export interface FlowStep {
  readonly ask: Asker;
  readonly isOver: boolean;
  readonly isCancelled: boolean;
}

export const currentStep = /* @__PURE__ */ new AsyncLocalStorage<FlowStep>();

function hasControllingTerminal(): boolean {
  try {
    closeSync(openSync(platform().controllingTerminal, 'r+'));
    return true;
  } catch {
    return false;
  }
}

/** Whether a question would show on a terminal. */
const isSeen = ({ stdout = process.stdout, stderr = process.stderr }: PromptOptions): boolean =>
  isTerminal(stdout) || isTerminal(stderr);

function hasKeyboard(options: AskOptions): boolean {
  const { stdin = process.stdin } = options;
  if (isTerminal(stdin)) return true;
  if (stdin !== process.stdin) return Boolean(options.takesKeysFromAnyStream);
  return isSeen(options) && hasControllingTerminal();
}

/** Under `2>&1 | tee log`, only appended text reaches the person who has to answer. */
function visibly(options: PromptOptions): PromptOptions {
  if (options.stdout || options.interactive !== undefined || isSeen(options)) return options;
  return { colorDepth: 'none', ...options, interactive: true, env: { ...(options.env ?? process.env), TERM: 'dumb' } };
}

async function put<Value>(
  question: Question<Value>,
  given: AskOptions,
  place: PlaceInFlow<Value>,
): Promise<Outcome<Value>> {
  const page = pageOf(given);
  const { takesKeysFromAnyStream, ...options } = page.complete(given);
  if (options.signal?.aborted) return { kind: 'cancelled' };
  const hasKeys = hasKeyboard({ ...options, takesKeysFromAnyStream });
  if (!hasKeys && question.fromPipe) return askInPipe(question, options);
  const outcome = await askInTerminal(question, page, hasKeys ? visibly(options) : options, place);
  if (!hasKeys && outcome.kind === 'cancelled' && !options.signal?.aborted)
    explain('error', 'No answer: this prompt needs a terminal, and there is none.', options);
  return outcome;
}

/** Puts a question when those before it are over: at the terminal, or to stdin if there is none. */
export const askInTurn = <Value>(
  question: Question<Value>,
  options: AskOptions,
  place: PlaceInFlow<Value> = {},
): Promise<Outcome<Value>> => pageOf(options).inTurn(() => put(question, options, place));

export const ask: Asker = async (question, options) => {
  checkMessage(question.message);
  const step = currentStep.getStore();
  if (step && !step.isOver) return step.ask(question, options);
  const outcome = await askInTurn(question, options);
  return outcome.kind === 'answered' ? outcome.answer.value : undefined;
};
