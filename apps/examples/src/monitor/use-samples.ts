import { useEffect, useRef, useState } from 'react';
import { useInterval } from 'tessera-tui';
import { LogBuffer, useToast } from 'tessera-tui/components';
import { watchEvents } from './events.js';
import { extend, type History } from './history.js';
import type { Sample, Source } from './source.js';

export interface Samples {
  /** There is none until the first sample has come. */
  readonly history: History | undefined;
  /** Why the latest reading failed, if it did. */
  readonly error: string | undefined;
  readonly log: LogBuffer;
  readonly refresh: () => void;
}

function startLog({ past = [] }: Source): { log: LogBuffer; eventsOf: ReturnType<typeof watchEvents> } {
  const [log, eventsOf] = [new LogBuffer({ capacity: 2000 }), watchEvents()];
  for (const event of past.flatMap(eventsOf)) log.push(event);
  return { log, eventsOf };
}

/** Reads a source every `interval` milliseconds, or with `null` only on `refresh`. Warnings also show as toasts. */
export function useSamples(source: Source, interval: number | null): Samples {
  const toast = useToast();
  const [{ log, eventsOf }] = useState(() => startLog(source));
  const [history, setHistory] = useState(() => source.past?.reduce<History | undefined>(extend, undefined));
  const [error, setError] = useState<string>();
  const isReading = useRef(false);

  const take = (sample: Sample): void => {
    isReading.current = false;
    setError(undefined);
    setHistory((earlier) => extend(earlier, sample));
    for (const event of eventsOf(sample)) {
      log.push(event);
      if (event.level === 'warn') toast.push(event.message, { status: 'warning' });
    }
  };
  const fail = (thrown: unknown): void => {
    isReading.current = false;
    const message = `Cannot read the figures: ${thrown instanceof Error ? thrown.message : thrown}`;
    if (message !== error) log.push({ level: 'error', message, time: Date.now() });
    setError(message);
  };
  const refresh = (): void => {
    if (isReading.current) return;
    isReading.current = true;
    try {
      const sample = source.read();
      if (sample instanceof Promise) sample.then(take, fail);
      else take(sample);
    } catch (thrown) {
      fail(thrown);
    }
  };
  useEffect(() => {
    if (history === undefined) refresh();
  }, []);
  useInterval(refresh, interval);
  return { history, error, log, refresh };
}
