import { setTimeout as delay } from 'node:timers/promises';
import type { WebSocket } from 'ws';
import type { Source } from './subscription.js';

/** What a WebSocket reports. After `close` it connects again, in `retryIn` milliseconds. */
export type WebSocketEvent =
  | { readonly type: 'open' }
  | { readonly type: 'message'; readonly data: string | Uint8Array }
  | { readonly type: 'close'; readonly code: number; readonly error: Error | undefined; readonly retryIn: number };

/** The options of `Sub.webSocket`. */
export interface WebSocketOptions {
  readonly protocols?: string[];
  readonly headers?: Readonly<Record<string, string>>;
  /** The milliseconds before the first new attempt. They double with each that fails. @default 250 */
  readonly minDelay?: number;
  /** The most that they grow to. A connection that has lasted this long counts as a success. @default 10,000 */
  readonly maxDelay?: number;
}

const MAX_QUEUED = 1000;
const HANDSHAKE_TIMEOUT = 10_000;
/** A server that does not answer a goodbye must not keep the process. */
const CLOSE_TIMEOUT = 500;

export const webSocket =
  (
    url: string,
    { protocols, headers, minDelay = 250, maxDelay = 10_000 }: WebSocketOptions = {},
  ): Source<WebSocketEvent> =>
  async ({ emit, signal, onSend }) => {
    let socket: WebSocket | undefined;
    const queue: (string | Uint8Array)[] = [];
    const flush = (): void => {
      if (socket?.readyState === 1) for (const data of queue.splice(0)) socket.send(data);
    };
    onSend((data) => {
      if (queue.length >= MAX_QUEUED)
        throw new Error(`${MAX_QUEUED} messages are already waiting for ${url} to connect.`);
      queue.push(typeof data === 'string' || data instanceof Uint8Array ? data : JSON.stringify(data));
      flush();
    });
    signal.addEventListener('abort', () => {
      socket?.close();
      setTimeout(() => socket?.terminate(), CLOSE_TIMEOUT).unref();
    });

    const { WebSocket } = await import('ws');
    for (let retryIn = minDelay; !signal.aborted; retryIn = Math.min(maxDelay, 2 * retryIn)) {
      const current = new WebSocket(url, protocols, { headers, handshakeTimeout: HANDSHAKE_TIMEOUT });
      const started = performance.now();
      let error: Error | undefined;
      socket = current;
      current.on('message', (data: Buffer, isBinary) =>
        emit({ type: 'message', data: isBinary ? data : data.toString() }),
      );
      current.on('error', (cause) => {
        error = cause;
      });
      current.on('open', () => {
        flush();
        emit({ type: 'open' });
      });
      const code = await new Promise<number>((resolve) => current.on('close', resolve));
      if (error === undefined && performance.now() - started >= maxDelay) retryIn = minDelay;
      emit({ type: 'close', code, error, retryIn });
      await delay(retryIn, undefined, { signal });
    }
  };
