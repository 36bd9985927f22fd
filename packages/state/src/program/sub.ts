import type { Key, MouseEvent, WindowSize } from '@tessera/react';
import type { Source, Subscription } from './subscription.js';
import { type WebSocketEvent, type WebSocketOptions, webSocket } from './web-socket.js';

type To<Event, Message> = (event: Event) => Message | undefined;

/** The options of `Sub.source`. */
export interface SourceOptions {
  /** Gives each `Uint8Array` of a stream that the source returns as it is, in place of its text. @default false */
  readonly bytes?: boolean;
}

/** The subscriptions of a program. Each turns its events into messages, and drops those for which it gets `undefined`. */
export const Sub = {
  /** The keys that no element or binding has taken. Its key is `'keys'`. */
  keys: <Message>(toMessage: To<Key, Message>): Subscription<Message> => ({ key: 'keys', source: 'keys', toMessage }),

  /** The mouse events that no element has stopped. Its key is `'mouse'`. */
  mouse: <Message>(toMessage: To<MouseEvent, Message>): Subscription<Message> => ({
    key: 'mouse',
    source: 'mouse',
    toMessage,
  }),

  /** The window's size, at the start and after each change. Its key is `'resize'`. */
  resize: <Message>(toMessage: To<WindowSize, Message>): Subscription<Message> => ({
    key: 'resize',
    source: 'resize',
    toMessage,
  }),

  /** The time on the app's clock, every `interval` milliseconds. Its key is `'timer:'` and the interval. */
  timer: <Message>(interval: number, toMessage: To<number, Message>): Subscription<Message> => ({
    key: `timer:${interval}`,
    source: { interval },
    toMessage,
  }),

  /** A signal of the operating system, which then no longer ends the process. Its key is the signal's name. */
  signal: <Message>(signal: NodeJS.Signals, toMessage: To<NodeJS.Signals, Message>): Subscription<Message> => ({
    key: signal,
    source: { signal },
    toMessage,
  }),

  /** A WebSocket that connects again whenever it is dropped. Its key is the URL, to which `Cmd.send` sends. */
  webSocket: <Message>(
    url: string,
    toMessage: To<WebSocketEvent, Message>,
    options?: WebSocketOptions,
  ): Subscription<Message> => ({ ...Sub.source(url, webSocket(url), toMessage), options }),

  /** A source of your own. */
  source: <Event, Message>(
    key: string,
    source: Source<Event>,
    toMessage: To<Event, Message>,
    { bytes }: SourceOptions = {},
  ): Subscription<Message> => ({ key, source: source as Source<never>, toMessage, ...(bytes && { bytes }) }),
};
