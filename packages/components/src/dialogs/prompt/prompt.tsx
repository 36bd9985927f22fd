import { type Instance, type RenderOptions, render } from '@tessera/react';
import { isValidElement, type ReactElement, type ReactNode } from 'react';
import { awaitResult } from '../await-result.js';
import { type Cancellable, createDialogs, type Dialogs, type Question } from '../dialogs.js';
import type { TextDialogOptions } from '../text-dialog.js';
import { ResultContext } from '../use-dialog-result.js';
import { ClosedPrompt, OpenPrompt } from './prompt-views.js';

/** What all prompts take: the options of `render`, such as `stdout`. */
export interface PromptOptions extends Cancellable, RenderOptions {}

/** The type of `prompt`. */
export interface Prompt extends Omit<Dialogs<PromptOptions>, 'prompt'> {
  /** Asks for a line of text. */
  (message: string, options?: TextDialogOptions & PromptOptions): Promise<string | undefined>;
  /** Shows any element. It answers through `useDialogResult`, and its last frame stays in the terminal. */
  <Value = unknown>(element: ReactElement, options?: PromptOptions): Promise<Value | undefined>;
}

/** For each stream, the end of its latest prompt. Two at once would draw over each other. */
const promptQueues = new WeakMap<NodeJS.WritableStream, Promise<unknown>>();

async function run<Value>(
  { heading, body }: Question<Value>,
  { signal, ...options }: PromptOptions,
): Promise<Value | undefined> {
  let app: Instance | undefined;
  let ended: Promise<unknown> | undefined;
  const answer = await awaitResult<Value>(signal, (result) => {
    const element = (
      <ResultContext value={result}>
        <OpenPrompt message={heading?.message}>{body}</OpenPrompt>
      </ResultContext>
    );
    // Ctrl+C cancels instead of ending the app, so that the closing line can still be drawn.
    app = render(element, { exitOnCtrlC: false, ...options });
    ended = app.waitUntilExit();
    ended.then(result.cancel, result.cancel);
  });
  if (heading) {
    const summary = answer === undefined ? undefined : heading.summarize(answer);
    app?.rerender(<ClosedPrompt message={heading.message} answer={summary} />);
  }
  app?.unmount();
  await ended;
  return answer;
}

function ask<Value>(question: Question<Value>, options: PromptOptions): Promise<Value | undefined> {
  const stream = options.stdout ?? process.stdout;
  const start = (): Promise<Value | undefined> => run(question, options);
  const answer = (promptQueues.get(stream) ?? Promise.resolve()).then(start);
  // Only the end is kept, as the answer may be a secret.
  const forget = (): void => {};
  promptQueues.set(stream, answer.then(forget, forget));
  return answer;
}

function createPrompt(): Prompt {
  const { prompt: askForText, ...dialogs } = createDialogs<PromptOptions>(ask);
  const call = (subject: ReactNode, options: PromptOptions = {}): Promise<unknown> =>
    isValidElement(subject) ? ask({ body: subject }, options) : askForText(subject, options);
  return Object.assign(call, dialogs) as Prompt;
}

/**
 * Asks a question inline, from a script that has no app running, and resolves once the terminal is restored.
 * Escape and Ctrl+C give `undefined`.
 */
export const prompt: Prompt = /* @__PURE__ */ createPrompt();
