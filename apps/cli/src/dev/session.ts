import { subscribe } from 'node:diagnostics_channel';
import { format } from 'node:util';
import type { RenderMetrics } from 'tessera-tui';
import { LogBuffer } from 'tessera-tui/components';
import { signal } from 'tessera-tui/state';

const LEVELS = { log: 'info', info: 'info', debug: 'debug', warn: 'warn', error: 'error' } as const;

type Method = (...values: unknown[]) => void;

/** What the overlay and the inspector show. */
export class DevSession {
  /** The outcome of the last save. Each save gives a new object, which is the cue to try a failed render again. */
  readonly load = signal<{ readonly error?: unknown }>({});
  /** An error of the running app that nothing has caught. */
  readonly uncaught = signal<{ readonly error: unknown } | undefined>(undefined);
  readonly console = new LogBuffer({ capacity: 2000 });
  readonly frames = { count: 0, renderTime: 0, bytes: 0 };

  /** @param notice Why the app has been restarted, if it has. */
  constructor(public notice?: string) {
    subscribe('tessera:render', (metrics) =>
      Object.assign(this.frames, metrics as RenderMetrics, { count: this.frames.count + 1 }),
    );
  }

  loaded(error: unknown): void {
    this.load.value = { error };
    this.uncaught.value = undefined;
  }

  /** The first error stays, as later ones often follow from it. */
  threw(error: unknown): void {
    this.uncaught.value ??= { error };
  }

  /** The console goes on working as before, and is also kept, even once a method is replaced, as apps do under Deno. */
  captureConsole(): void {
    /** A replacement may call the method that it has replaced. */
    let depth = 0;
    for (const [method, level] of Object.entries(LEVELS) as [
      keyof typeof LEVELS,
      (typeof LEVELS)[keyof typeof LEVELS],
    ][]) {
      const keeping =
        (original: Method): Method =>
        (...values) => {
          if (depth === 0) {
            const record = { message: format(...values), level, time: Date.now() };
            // It may be called while React renders, when no other component may be updated.
            queueMicrotask(() => this.console.push(record));
          }
          depth++;
          try {
            original(...values);
          } finally {
            depth--;
          }
        };
      let current = keeping(console[method]);
      Object.defineProperty(console, method, {
        get: () => current,
        set(replacement: Method): void {
          current = keeping(replacement);
        },
      });
    }
  }
}
