/** One turn of a conversation. */
export interface Message {
  readonly role: 'user' | 'assistant';
  readonly content: string;
}

/** Something that answers. */
export interface Model {
  /** Where the answers come from, for the user to see. */
  readonly label: string;
  /** The answer to the last message, in pieces. */
  reply(messages: readonly Message[], signal: AbortSignal): AsyncIterable<string>;
}
