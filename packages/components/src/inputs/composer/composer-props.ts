import type { ReactNode } from 'react';
import type { WidgetProps } from '../../widget/use-widget.js';
import type { PasteLimits } from '../paste-chips.js';
import type { TextAreaProps } from '../text-area.js';
import type { TextValueProps } from '../use-text-value.js';
import type { Completion } from './completion.js';

export type MenuPart = 'divider' | 'menu' | 'item' | 'selected' | 'description' | 'match' | 'status' | 'error';
export type FieldPart = 'prefix' | 'placeholder' | 'selection' | 'chip';

/** The props of `Composer`. */
export interface ComposerProps
  extends TextValueProps,
    Pick<
      TextAreaProps,
      'placeholder' | 'minRows' | 'maxRows' | 'tabSize' | 'filter' | 'readOnly' | 'cursorShape' | 'cursorColor'
    >,
    WidgetProps<FieldPart | MenuPart> {
  /** The user has submitted a text that is not blank. It is whole, and not trimmed. */
  readonly onSubmit?: (text: string) => void;
  /** Whether submitting empties it. Without this, call `reset` on its controls once you have accepted the text. @default true */
  readonly clearOnSubmit?: boolean;
  /** Earlier messages, the oldest first. @default the last 1,000 that were submitted here */
  readonly history?: readonly string[];
  /** The menus that triggers open. @default none */
  readonly completions?: readonly Completion[];
  /** The choices that a menu shows before it scrolls. @default 6 */
  readonly maxMenuRows?: number;
  /** The side of the text on which a menu opens. @default 'below' inline, and 'above' on the alternate screen */
  readonly menuPlacement?: 'above' | 'below';
  /** Shows a long paste as one chip, which is edited as one character. The text has all of it. @default true */
  readonly foldPastes?: boolean | PasteLimits;
  /**
   * The shell command that edits the draft, which gets a file's path, or `false` for none.
   * @default `$VISUAL`, `$EDITOR` or the system's, if the app is on the process's own terminal
   */
  readonly editor?: string | false;
  /** Stands before the first row, with a space between. @default '»' */
  readonly prefix?: ReactNode;
}
