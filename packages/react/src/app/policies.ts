import type { CreateInput, ElementRules, Screen, Sink } from '@tessera/engine';

/** The ways in which an adapter for another library's API has an app behave otherwise. */
export interface Policies {
  /** How the adapter's elements, and the root, are laid out and painted. */
  readonly rules: ElementRules;
  /** How keys are read, and when raw mode is on. */
  readonly createInput?: CreateInput;
  /** Where frames go, given the screen that they would have gone to. */
  adaptScreen(screen: Screen, sink: Sink): Screen;
  /** Called in each commit, before its layout effects. */
  committed(): void;
  /** Whether text that other code writes to the terminal goes there as it is, and is not shown above the app. */
  passesThrough?(text: string): boolean;
  /** Whether a bad prop is passed over without a warning. */
  readonly isLenient: boolean;
}
