import type { TextFieldControls, TextFieldSelection } from '../text-field-controls.js';

interface Stop {
  readonly text: string;
  readonly selection?: TextFieldSelection;
}

/**
 * A walk from the draft through earlier messages. As in a shell, the draft and each edit of a message are kept until
 * something is submitted.
 */
export class HistoryWalk {
  /** The messages as they were when the walk left the draft. */
  #messages: readonly string[] = [];
  #draft: Stop = { text: '' };
  /** By the message that was edited. */
  readonly #edits = new Map<string, Stop>();
  /** The message that shows, or nothing at the draft. */
  #index: number | undefined;

  /** Goes one message back or forward, and says whether there was one. */
  step(field: TextFieldControls, history: readonly string[], direction: 1 | -1): boolean {
    if (this.#index === undefined) this.#take(history);
    const target = (this.#index ?? this.#messages.length) + direction;
    if (target < 0 || target > this.#messages.length) return false;
    this.#leave(field);
    this.#index = target < this.#messages.length ? target : undefined;
    const text = this.#messages[target];
    this.#show(field, this.#index === undefined ? this.#draft : (this.#edits.get(text) ?? { text }));
    return true;
  }

  /** Goes to a message as it was sent. */
  jump(field: TextFieldControls, history: readonly string[], text: string): void {
    this.#leave(field);
    this.#take(history.includes(text) ? history : [...history, text]);
    this.#index = this.#messages.lastIndexOf(text);
    this.#show(field, { text });
  }

  end(): void {
    this.#index = undefined;
    this.#edits.clear();
  }

  #take(history: readonly string[]): void {
    this.#messages = history.filter((text, index) => text !== '' && text !== history[index + 1]);
  }

  #leave({ text, anchor, caret }: TextFieldControls): void {
    if (this.#index === undefined) this.#draft = { text, selection: { anchor, caret } };
    else this.#edits.set(this.#messages[this.#index], { text });
  }

  #show(field: TextFieldControls, { text, selection }: Stop): void {
    field.reset(text);
    if (selection) field.select(selection.anchor, selection.caret);
  }
}
