import { types } from 'node:util';
import { MAX_TIMER_DELAY, toError } from '@tessera/support';
import type { Source, SourceContext } from './subscription.js';
import { type Payload, WebSocketLink } from './web-socket-link.js';

/** What a WebSocket reports. After `close` it connects again, in `retryIn` milliseconds. */
export type WebSocketEvent =
  | { readonly type: 'open' }
  | { readonly type: 'message'; readonly data: string | Uint8Array }
  | {
      readonly type: 'close';
      readonly code: number;
      readonly error: Error | undefined;
      readonly retryIn: number;
      /** How many of the last messages on this connection may not have arrived, if any. They are not sent again. */
      readonly unconfirmed?: number;
    };

/** The options of `Sub.webSocket`. Each attempt to connect takes those that were declared last. */
export interface WebSocketOptions {
  /** The subprotocols to offer. @default none */
  readonly protocols?: string[];
  /** Headers for the handshake. @default none */
  readonly headers?: Readonly<Record<string, string>>;
  /** Gives more headers before each attempt, such as a fresh token. If it fails, so has the attempt. @default none */
  readonly getHeaders?: (
    signal: AbortSignal,
  ) => Readonly<Record<string, string>> | Promise<Readonly<Record<string, string>>>;
  /** The milliseconds before the first new attempt. They double with each that fails. @default 250 */
  readonly minDelay?: number;
  /** The most that they grow to. A connection that has lasted this long counts as a success. @default 10,000 */
  readonly maxDelay?: number;
  /** The milliseconds between pings. A link that brings nothing for as long after one is dead. 0 sends none. @default 15,000 */
  readonly pingInterval?: number;
  /** The milliseconds that a quit, or the end of the subscription, waits for what has been sent to arrive. @default 5,000 */
  readonly flushTimeout?: number;
}

const MAX_QUEUED = 1000;
const HANDSHAKE_TIMEOUT = 10_000;
/** The close code of a connection that has ended without a goodbye, or never began. */
const BROKEN = 1006;

/** Bytes are copied, since their owner may fill the buffer again while they wait. */
function toPayload(data: unknown): Payload {
  if (typeof data === 'string' || data instanceof Blob) return data;
  if (ArrayBuffer.isView(data)) return new Uint8Array(data.buffer, data.byteOffset, data.byteLength).slice();
  if (types.isAnyArrayBuffer(data)) return new Uint8Array(data).slice();
  const json = JSON.stringify(data);
  if (json === undefined) throw new Error(`A WebSocket sends text, bytes or JSON, not ${typeof data}.`);
  return json;
}

const messages = (count: number): string => (count === 1 ? '1 message' : `${count} messages`);

/** One connection after another, and the messages that wait for one. */
class ReconnectingSocket {
  readonly #queue: Payload[] = [];
  #link: WebSocketLink | undefined;
  /** Cuts the wait between two attempts short. */
  #wake = (): void => {};
  /** While the last messages are being delivered: ends that, with the cause if some are left. */
  #finish: ((cause?: Error) => void) | undefined;
  /** The URL for errors, which may be printed: without a password or a token. */
  readonly #name: string;

  constructor(
    readonly url: string,
    readonly context: SourceContext<WebSocketEvent>,
  ) {
    this.#name = url.replace(/[?#].*/s, '').replace(/\/\/[^/]*@/, '//');
    context.onSend((data) => this.#send(data));
    context.onFlush(() => (this.#loss() === undefined || context.signal.aborted ? undefined : this.#flush()));
    context.signal.addEventListener('abort', () => {
      this.#link?.close();
      this.#wake();
    });
  }

  get #options(): WebSocketOptions {
    return (this.context.latestOptions() as WebSocketOptions | undefined) ?? {};
  }

  async run(): Promise<void> {
    const { emit, signal } = this.context;
    for (let retryIn: number | undefined; !signal.aborted; ) {
      const started = performance.now();
      const { code, error } = await this.#connect().catch((fault) => {
        this.#finish?.(toError(fault));
        throw fault;
      });
      this.#finish?.(error ?? new Error(`The connection was closed with code ${code}.`));
      if (this.#finish || signal.aborted) return;

      const unconfirmed = this.#link?.unconfirmed;
      this.#link = undefined;
      const { minDelay = 250, maxDelay = 10_000 } = this.#options;
      const hasLasted = error === undefined && performance.now() - started >= maxDelay;
      const delay: number = retryIn === undefined || hasLasted ? minDelay : Math.min(maxDelay, 2 * retryIn);
      retryIn = delay;
      await new Promise<void>((resolve) => {
        const timer = setTimeout(resolve, delay);
        this.#wake = () => resolve(clearTimeout(timer));
        emit({ type: 'close', code, error, retryIn: delay, ...(unconfirmed ? { unconfirmed } : {}) });
      });
    }
  }

  /** Makes one connection, and waits for its end. It rejects for what no new attempt can mend, such as a bad URL. */
  async #connect(): Promise<{ code: number; error: Error | undefined }> {
    const { emit, signal } = this.context;
    const { WebSocket } = await import('ws');
    const fresh = await this.#freshHeaders().then(
      (headers) => ({ headers, error: undefined }),
      (error) => ({ headers: undefined, error: toError(error) }),
    );
    if (fresh.error || signal.aborted) return { code: BROKEN, error: fresh.error };
    const { protocols, headers, pingInterval = 15_000 } = this.#options;
    const socket = new WebSocket(this.url, protocols, {
      headers: { ...headers, ...fresh.headers },
      handshakeTimeout: HANDSHAKE_TIMEOUT,
    });
    const link = new WebSocketLink(socket, pingInterval, () => this.#loss() ?? this.#finish?.());
    this.#link = link;
    socket.on('message', (data: Buffer, isBinary) =>
      emit({ type: 'message', data: isBinary ? data : data.toString() }),
    );
    socket.on('open', () => {
      this.#drain();
      emit({ type: 'open' });
    });
    return { code: await link.closed, error: link.error };
  }

  async #freshHeaders(): Promise<WebSocketOptions['headers']> {
    const { getHeaders } = this.#options;
    if (getHeaders === undefined || this.context.signal.aborted) return undefined;
    const controller = new AbortController();
    const stop = (): void => controller.abort(new Error(`getHeaders has taken over ${HANDSHAKE_TIMEOUT} ms.`));
    const timer = setTimeout(stop, HANDSHAKE_TIMEOUT);
    this.context.signal.addEventListener('abort', stop);
    try {
      return await new Promise((resolve, reject) => {
        controller.signal.addEventListener('abort', () => reject(controller.signal.reason));
        Promise.resolve(getHeaders(controller.signal)).then(resolve, reject);
      });
    } finally {
      clearTimeout(timer);
      this.context.signal.removeEventListener('abort', stop);
    }
  }

  #send(data: unknown): void {
    if (this.#queue.length >= MAX_QUEUED)
      throw new Error(`${MAX_QUEUED} messages are already waiting for ${this.#name} to connect.`);
    this.#queue.push(toPayload(data));
    this.#drain();
  }

  #drain(): void {
    if (!this.#link?.isOpen) return;
    for (const payload of this.#queue.splice(0)) this.#link.send(payload);
    if (this.#finish) this.#link.askToConfirm();
  }

  /** What would be lost if it ended now. */
  #loss(): string | undefined {
    const [unsent, unconfirmed] = [this.#queue.length, this.#link?.unconfirmed];
    const parts = [
      unsent && `${messages(unsent)} could not be sent`,
      unconfirmed && `${messages(unconfirmed)} may not have arrived`,
    ];
    return parts.filter(Boolean).join(', and ') || undefined;
  }

  /** Delivers what is left, over the connection that there is or one more. */
  #flush(): Promise<void> {
    const { flushTimeout = 5000 } = this.#options;
    return new Promise((resolve, reject) => {
      const timer = setTimeout(
        () => this.#finish?.(new Error(`There was no answer within ${flushTimeout} ms.`)),
        Math.min(flushTimeout, MAX_TIMER_DELAY),
      );
      this.#finish = (cause) => {
        clearTimeout(timer);
        const loss = this.#loss();
        if (loss === undefined) resolve();
        else reject(new Error(`${this.#name}: ${loss}. ${cause?.message}`.trim(), { cause }));
      };
      this.#wake();
      this.#drain();
    });
  }
}

export const webSocket =
  (url: string): Source<WebSocketEvent> =>
  (context) =>
    new ReconnectingSocket(url, context).run();
