import type { KeymapOverrides, RenderOptions } from '@tessera/react';
import type { ThemeProviderProps } from '@tessera/theme';
import type { Cancellable } from '../dialogs.js';

/** Where and how a script's questions, tasks and messages show: the options of `render`, a theme and keys. */
export interface PageOptions extends RenderOptions {
  /** A theme, a built-in one's id, or a pair for light and dark terminals. @default that given to `intro`, or `'default'` */
  readonly theme?: ThemeProviderProps['theme'];
  /** Other keys for actions, such as `prompt.back`. @default those given to `intro`, or none */
  readonly keymap?: KeymapOverrides;
}

/** What all prompts take: the options of `render`, such as `stdout`, and these. */
export interface PromptOptions extends Cancellable, PageOptions {
  /** With no terminal, the milliseconds to wait for a line on stdin. `Infinity` waits for ever. @default 10000 */
  readonly pipeTimeout?: number;
}
