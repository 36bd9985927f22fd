import { MAX_TIMER_DELAY } from '@tessera/support';

/** What a server allows its clients. Times are in milliseconds, and `Infinity` lifts a limit. */
export interface ServeLimits {
  /** The most apps at once. A further client is told that the server is full. @default 500 */
  readonly maxConnections?: number;
  /** The most sockets that have no app yet. A further one takes the place of the oldest. @default 250 */
  readonly maxPending?: number;
  /** How long a client has to authenticate and start its app. @default 30000 */
  readonly authTimeout?: number;
  /** How long a client may send no input before its app ends. @default 3600000 */
  readonly idleTimeout?: number;
  /** How long a client may leave output unread before it is dropped. @default 120000 */
  readonly writeTimeout?: number;
  /** A wider window counts as this wide. @default 500 */
  readonly maxColumns?: number;
  /** A taller window counts as this tall. @default 200 */
  readonly maxRows?: number;
  /** The largest WebSocket message. A larger one ends the connection. @default 65536 */
  readonly maxMessageBytes?: number;
  /** The bytes of input a second that an app gets. The rest waits. @default 262144 */
  readonly maxInputRate?: number;
}

export type Limits = Required<ServeLimits>;

const DEFAULTS: Limits = {
  maxConnections: 500,
  maxPending: 250,
  authTimeout: 30_000,
  idleTimeout: 3_600_000,
  writeTimeout: 120_000,
  maxColumns: 500,
  maxRows: 200,
  maxMessageBytes: 65_536,
  maxInputRate: 262_144,
};

/** The page has to fit its own messages into the limit. */
const MIN_MESSAGE_BYTES = 128;

export function resolveLimits(given: ServeLimits = {}): Limits {
  const chosen = Object.entries(given).filter(([, value]) => value !== undefined);
  for (const [name, value] of chosen) {
    if (!Object.hasOwn(DEFAULTS, name))
      throw new TypeError(`There is no limit "${name}". There are ${Object.keys(DEFAULTS).join(', ')}.`);
    const least = name === 'maxMessageBytes' ? MIN_MESSAGE_BYTES : 1;
    if (!(Number.isInteger(value) || value === Number.POSITIVE_INFINITY) || value < least)
      throw new RangeError(`The limit ${name} must be a whole number from ${least} on, or Infinity, not ${value}.`);
  }
  return { ...DEFAULTS, ...Object.fromEntries(chosen) };
}

/** Starts the timer of a limit, unless the limit is beyond what a timer can wait. */
export const limitTimer = (callback: () => void, limit: number): NodeJS.Timeout | undefined =>
  limit > MAX_TIMER_DELAY ? undefined : setTimeout(callback, limit);
