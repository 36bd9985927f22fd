import { useClock } from '@tessera/react';
import { toError } from '@tessera/support';
import { type DependencyList, useEffect, useMemo, useRef, useState } from 'react';
import { readStream, type StreamSource } from './read-stream.js';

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

/** How chunks that are not text add up. */
export interface StreamReducer<Chunk, Data> {
  readonly initial: Data;
  readonly reduce: (data: Data, chunk: Chunk) => Data;
}

type Opened<Chunk> = StreamSource<Chunk> | null | undefined;
type Source<Chunk> = Opened<Chunk> | ((signal: AbortSignal) => Opened<Chunk> | Promise<Opened<Chunk>>);

const TEXT: StreamReducer<unknown, unknown> = { initial: '', reduce: (text, chunk) => `${text}${chunk}` };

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
  { initial, reduce } = TEXT,
): StreamState<unknown> & StreamControls {
  const clock = useClock();
  const [restarts, setRestarts] = useState(0);
  const identity = typeof source === 'function' || source;
  // Each run has its own first state, so that no render shows the data of the run before.
  const first = useMemo(
    (): StreamState<unknown> => ({ status: source ? 'streaming' : 'idle', data: initial, error: undefined }),
    [identity, restarts, ...dependencies],
  );
  const [shown, setShown] = useState({ run: first, state: first });
  const cancel = useRef(() => {});
  /** The last run that has ended. Effects run again when an Activity shows them, and it must keep its result. */
  const ended = useRef<StreamState<unknown>>(undefined);

  useEffect(() => {
    if (!source || ended.current === first) return undefined;
    const controller = new AbortController();
    const { signal } = controller;
    let data = initial;
    let isOpen = false;
    let cancelFrame: (() => void) | undefined;
    const show = (status: StreamState<unknown>['status'], error?: Error): void => {
      cancelFrame?.();
      cancelFrame = undefined;
      if (!signal.aborted) setShown({ run: first, state: { status, data, error } });
    };
    const read = async (): Promise<'idle' | 'done'> => {
      // StrictMode undoes an effect at once and runs it again, and a stream can only be read once.
      await Promise.resolve();
      const stream = signal.aborted ? undefined : typeof source === 'function' ? await source(signal) : source;
      if (!stream) return 'idle';
      isOpen = true;
      await readStream(stream, signal, (chunk) => {
        data = reduce(data, chunk);
        cancelFrame ??= clock.requestFrame(() => show('streaming'));
      });
      return 'done';
    };
    const end = (status: StreamState<unknown>['status'], error?: Error): void => {
      if (!signal.aborted) ended.current = first;
      show(status, error);
      controller.abort();
    };
    cancel.current = () => end('cancelled');
    read().then(end, (error) => end('error', toError(error)));
    return () => {
      // Only a function can open it anew.
      if (isOpen && typeof source !== 'function') end('cancelled');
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
