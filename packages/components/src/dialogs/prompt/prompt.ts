import type { ReactElement } from 'react';
import type { Dialogs } from '../dialogs.js';
import type { TextDialogOptions } from '../text-dialog.js';
import { createPrompt } from './create-prompt.js';
import type { PromptOptions } from './options.js';

/** The type of `prompt`. */
export interface Prompt extends Omit<Dialogs<PromptOptions>, 'prompt'> {
  /** Asks for a line of text. */
  (message: string, options?: TextDialogOptions & PromptOptions): Promise<string | undefined>;
  /** Shows any element. It answers through `useDialogResult`, and its last frame stays in the terminal. */
  <Value = unknown>(element: ReactElement, options?: PromptOptions): Promise<Value | undefined>;
}

/**
 * Asks a question inline, from a script that has no app running, and resolves once the terminal is restored.
 * Escape and Ctrl+C give `undefined`. `tessera-tui/prompts` has more kinds of question.
 */
export const prompt = /* @__PURE__ */ createPrompt(true) as Prompt;
