import type { Source, SourceContext } from './subscription.js';

/** A source that a test drives by hand. Pass it to `Sub.source`. */
export interface MockSource<Event> extends Source<Event> {
  readonly emit: (event: Event) => void;
  readonly fail: (error: unknown) => void;
  /** What `Cmd.send` has sent to it. */
  readonly sent: readonly unknown[];
  /** Whether a program is subscribed to it now. */
  readonly isActive: () => boolean;
}

/** Makes a source for tests, to stand in for one that reaches the outside world. */
export function createMockSource<Event>(): MockSource<Event> {
  const contexts = new Set<SourceContext<Event>>();
  const sent: unknown[] = [];
  const source: Source<Event> = (context) => {
    contexts.add(context);
    context.onSend((data) => sent.push(data));
    return () => contexts.delete(context);
  };
  const toAll = (call: (context: SourceContext<Event>) => void): void => [...contexts].forEach(call);
  return Object.assign(source, {
    sent,
    emit: (event: Event) => toAll((context) => context.emit(event)),
    fail: (error: unknown) => toAll((context) => context.fail(error)),
    isActive: () => contexts.size > 0,
  });
}
