/** What a source is given when it starts. */
export interface SourceContext<Event> {
  readonly emit: (event: Event) => void;
  /** Ends the subscription, and tells the program in a `Failure`. Throwing and rejecting do the same. */
  readonly fail: (error: unknown) => void;
  /** Aborted when the subscription stops. */
  readonly signal: AbortSignal;
  /** Has a function get what `Cmd.send` sends to this subscription. */
  readonly onSend: (receive: (data: unknown) => void) => void;
  /**
   * @internal Has a function called when the subscription is no longer wanted. If it gives a promise, the source runs on,
   * unheard, until that settles, and a rejection is reported.
   */
  readonly onFlush: (flush: () => Promise<void> | undefined) => void;
  /** @internal The `options` that the subscription was last declared with. */
  readonly latestOptions: () => unknown;
}

/** Starts something that emits events. It may return a function that stops it, a stream or generator of events, or a promise of either. */
export type Source<Event> = (context: SourceContext<Event>) => unknown;

/** Carries the type of a message in the declarations, which leave out the members that use it. It has no value. */
export declare const MESSAGE: unique symbol;

/** Something that a program listens to, which `Sub` makes. */
export interface Subscription<Message> {
  /** While a subscription with the same key is declared, it goes on running. */
  readonly key: string;
  readonly [MESSAGE]?: Message;
  /** @internal A source, or one that whatever runs the program has to supply. */
  readonly source:
    | Source<never>
    | 'keys'
    | 'mouse'
    | 'resize'
    | { readonly interval: number }
    | { readonly signal: NodeJS.Signals };
  /** @internal */
  readonly bytes?: boolean;
  /** @internal */
  readonly options?: unknown;
  /** @internal */
  readonly toMessage: (event: never) => Message | undefined;
}
