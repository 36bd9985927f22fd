import { useBackgroundEffect, useClock, useLatest } from '@tessera/react';
import { toError } from '@tessera/support';
import { type DependencyList, useInsertionEffect, useMemo, useRef, useState } from 'react';
import { catchErrors, isReadOnce, kindOf, readStream, type StreamSource } from './read-stream.js';

/** How a stream stands. */
export interface StreamState<Data> {
  readonly status: 'idle' | 'streaming' | 'done' | 'error' | 'cancelled';
  /** All that has arrived. An error and `cancel` leave it as it is. */
  readonly data: Data;
  readonly error: Error | undefined;
}

/** What `useStream` gives besides the state. */
export interface StreamControls {
  readonly cancel: () => void;
  /** Opens the stream again, from nothing. That takes a source that is a function. */
  readonly restart: () => void;
}

/** How chunks add up. */
export interface StreamReducer<Chunk, Data> {
  readonly initial: Data;
  readonly reduce: (data: Data, chunk: Chunk) => Data;
  /** Gives `reduce` each `Uint8Array` as it is, in place of its text. @default false */
  readonly bytes?: boolean;
}

type Opened<Chunk> = StreamSource<Chunk> | null | undefined;
type Source<Chunk> = Opened<Chunk> | ((signal: AbortSignal) => Opened<Chunk> | Promise<Opened<Chunk>>);

function append(text: unknown, chunk: unknown): string {
  const piece = `${chunk}`;
  if (chunk && typeof chunk === 'object' && piece === Object.prototype.toString.call(chunk))
    throw new TypeError(
      `A chunk is ${kindOf(chunk)}, which is not text. Pass { initial, reduce } to add such chunks up.`,
    );
  return `${text}${piece}`;
}

const TEXT: StreamReducer<unknown, unknown> = { initial: '', reduce: append };

/** Text without the first half of a surrogate pair at its end, which waits for the second. */
const wholeCharacters = (text: string): string =>
  (text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800 ? text.slice(0, -1) : text;

/**
 * Reads a stream, with at most one render a frame however fast it is. The source is a stream, or a function that
 * opens one, which is called again when the dependencies change. Without a source it is idle. It is cancelled when
 * it is replaced or the component goes.
 */
export function useStream(source: Source<string>, dependencies?: DependencyList): StreamState<string> & StreamControls;
export function useStream<Chunk, Data>(
  source: Source<Chunk>,
  dependencies: DependencyList,
  reducer: StreamReducer<Chunk, Data>,
): StreamState<Data> & StreamControls;
export function useStream(
  source: Source<unknown>,
  dependencies: DependencyList = [],
  { initial, reduce, bytes } = TEXT,
): StreamState<unknown> & StreamControls {
  if (typeof reduce !== 'function') throw new TypeError('The options of useStream need `initial` and `reduce`.');
  const clock = useClock();
  const [restarts, setRestarts] = useState(0);
  const identity = typeof source === 'function' || source;
  // Another run of such a source would only destroy it, and lose what has arrived.
  const isOnce = isReadOnce(source);
  const latestReduce = useLatest(reduce);
  // A component that starts out hidden reads nothing until it shows.
  useInsertionEffect(() => catchErrors(identity), [identity]);
  // Each run has its own first state, so that no render shows the data of the run before.
  const first = useMemo(
    (): StreamState<unknown> => ({ status: source ? 'streaming' : 'idle', data: initial, error: undefined }),
    [identity, ...[restarts, ...dependencies].map((each) => isOnce || each)],
  );
  const [shown, setShown] = useState({ run: first, state: first });
  const cancel = useRef(() => {});
  /** The last run that has ended. Effects run again when an Activity shows them, and it must keep its result. */
  const ended = useRef<StreamState<unknown>>(undefined);

  useBackgroundEffect(() => {
    if (!source || ended.current === first) return undefined;
    const controller = new AbortController();
    const { signal } = controller;
    let data = initial;
    let cancelFrame: (() => void) | undefined;
    const show = (status: StreamState<unknown>['status'], error?: Error): void => {
      cancelFrame?.();
      cancelFrame = undefined;
      const isCut = status === 'streaming' && reduce === TEXT.reduce;
      setShown({ run: first, state: { status, data: isCut ? wholeCharacters(data as string) : data, error } });
    };
    const read = async (): Promise<'idle' | 'done'> => {
      // A component that goes at once, as in `renderToString`, calls no function.
      await Promise.resolve();
      const stream = typeof source !== 'function' ? source : signal.aborted ? undefined : await source(signal);
      if (!stream) return 'idle';
      const add = (chunk: unknown): void => {
        data = (isOnce ? latestReduce.current : reduce)(data, chunk);
        cancelFrame ??= clock.requestFrame(() => show('streaming'));
      };
      await readStream(stream, signal, add, bytes);
      return 'done';
    };
    const end = (status: StreamState<unknown>['status'], error?: Error): void => {
      if (ended.current === first) return;
      ended.current = first;
      show(status, error);
      controller.abort();
    };
    cancel.current = () => end('cancelled');
    read().then(
      (status) => signal.aborted || end(status),
      (error) => signal.aborted || end('error', toError(error)),
    );
    return () => {
      // Only a function can open it anew.
      if (typeof source !== 'function') end('cancelled');
      cancelFrame?.();
      controller.abort();
    };
  }, [first, clock]);

  const controls = useMemo(
    () => ({ cancel: () => cancel.current(), restart: () => setRestarts((count) => count + 1) }),
    [],
  );
  return { ...(shown.run === first ? shown.state : first), ...controls };
}
