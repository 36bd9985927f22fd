import { signal } from 'tessera-tui/state';
import type { Action, Message, Model } from './model.js';

/** An item of the transcript. */
export type Item = Action | { readonly kind: 'prompt' | 'answer' | 'notice' | 'error'; readonly text: string };

/** A conversation with a model, which answers one prompt at a time. */
export class Conversation {
  readonly items = signal<readonly Item[]>([]);
  /** The prompts that wait for their turn. */
  readonly queue = signal<readonly string[]>([]);
  readonly status = signal<'idle' | 'waiting' | 'answering' | 'asking'>('idle');
  /** Hears of a prompt that got no answer. */
  onUnanswered: (prompt: string) => void = () => {};
  #messages: readonly Message[] = [];
  #abort = new AbortController();
  #decide: ((isApproved: boolean) => void) | undefined;

  constructor(readonly model: Model) {}

  readonly send = (prompt: string): void => {
    if (this.status.value === 'idle') void this.#answer(prompt);
    else this.queue.value = [...this.queue.value, prompt];
  };

  readonly decide = (isApproved: boolean): void => this.#decide?.(isApproved);

  readonly cancel = (): void => {
    this.#abort.abort();
    this.decide(false);
  };

  close(): void {
    this.queue.value = [];
    this.cancel();
  }

  #add(item: Item): void {
    this.items.value = [...this.items.value, item];
  }

  #addText(text: string): void {
    const last = this.items.value.at(-1);
    if (last?.kind !== 'answer') this.#add({ kind: 'answer', text });
    else this.items.value = this.items.value.with(-1, { ...last, text: last.text + text });
  }

  async #isApproved(): Promise<boolean> {
    this.status.value = 'asking';
    const isApproved = await new Promise<boolean>((resolve) => {
      this.#decide = resolve;
    });
    if (!this.#abort.signal.aborted) this.#add({ kind: 'notice', text: isApproved ? 'Approved' : 'Rejected' });
    this.status.value = 'answering';
    return isApproved;
  }

  async #answer(prompt: string): Promise<void> {
    this.#abort = new AbortController();
    const { signal: stop } = this.#abort;
    const messages: Message[] = [...this.#messages, { role: 'user', content: prompt }];
    let content = '';
    this.#add({ kind: 'prompt', text: prompt });
    this.status.value = 'waiting';
    try {
      for await (const piece of this.model.reply(messages, stop)) {
        if (stop.aborted) break;
        this.status.value = 'answering';
        if (typeof piece === 'string') {
          content += piece;
          this.#addText(piece);
          continue;
        }
        this.#add(piece);
        if (piece.kind === 'edit' && !(await this.#isApproved())) break;
      }
    } catch (error) {
      if (!stop.aborted) this.#add({ kind: 'error', text: (error as Error).message });
    }
    if (stop.aborted) this.#add({ kind: 'notice', text: 'Cancelled' });
    if (content === '') this.onUnanswered(prompt);
    else this.#messages = [...messages, { role: 'assistant', content }];

    const [next, ...later] = this.queue.value;
    this.queue.value = later;
    if (next === undefined) this.status.value = 'idle';
    else void this.#answer(next);
  }
}
