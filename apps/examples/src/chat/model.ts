/** One turn of a conversation. */
export interface Message {
  readonly role: 'user' | 'assistant';
  readonly content: string;
}

/** What an answer may hold besides text: a tool that was called, or a change that the user has to approve. */
export type Action =
  | { readonly kind: 'tool'; readonly text: string; readonly output: string }
  | { readonly kind: 'edit'; readonly text: string; readonly patch: string };

/** Something that answers. */
export interface Model {
  /** Where the answers come from, for the user to see. */
  readonly label: string;
  /** The answer to the last message, in pieces. It is only asked for more after an edit if that was approved. */
  reply(messages: readonly Message[], signal: AbortSignal): AsyncIterable<string | Action>;
}
