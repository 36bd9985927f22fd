import type { InputEvent } from '@tessera/engine';

/** Stands between the terminal and an app, so that prompts can hand keys on from one app to the next. It is not API. */
export interface InputGate {
  /** Gets the ways to hand the app events later, and to forget half a key, such as an ESC that may be Escape. */
  connect(input: { deliver(events: InputEvent[]): void; discardPartial(): void }): void;
  /** Called as each event of a read is due. It gives the event that the app gets, if any. */
  admit(event: InputEvent, read: readonly InputEvent[]): InputEvent | undefined;
}
