import { useEffect, useState } from 'react';
import { useExitSignal } from 'tessera-tui';

/** A part of the conversation. Only the last can still change. */
export interface Entry {
  readonly kind: 'user' | 'answer' | 'tool' | 'diff' | 'notice';
  readonly text: string;
  /** What a tool has given. */
  readonly output?: string;
}

/** What a model yields besides text: a tool that it calls, the output of that tool, or a patch. */
export type Step = { readonly kind: 'tool' | 'output' | 'diff'; readonly text: string };

/** What a model is given for one answer. */
export interface Turn {
  /** Aborts when the user interrupts, or the app ends. */
  readonly signal: AbortSignal;
  /** Asks the user, and waits for their yes or no. */
  readonly approve: (question: string) => Promise<boolean>;
}

type Model = (entries: readonly Entry[], turn: Turn) => AsyncIterable<string | Step>;

function add(entries: readonly Entry[], step: string | Step): readonly Entry[] {
  const last = entries[entries.length - 1];
  const grow = (more: Partial<Entry>): Entry[] => [...entries.slice(0, -1), { ...last, ...more }];
  if (typeof step === 'string')
    return last.kind === 'answer' ? grow({ text: last.text + step }) : [...entries, { kind: 'answer', text: step }];
  const { kind, text } = step;
  if (kind !== 'output') return [...entries, { kind, text }];
  if (last.kind === 'tool') return grow({ output: (last.output ?? '') + text });
  return [...entries, { kind: 'tool', text: 'Output', output: text }];
}

/** Runs a model on each message in turn. Those that are sent while it is busy wait in a queue. */
export function useConversation(model: Model) {
  const [entries, setEntries] = useState<readonly Entry[]>([]);
  const [queue, setQueue] = useState<readonly string[]>([]);
  const [running, setRunning] = useState<AbortController>();
  const [request, setRequest] = useState<{ question: string; reply: (isApproved: boolean) => void }>();
  const exitSignal = useExitSignal();

  function end(notice?: string): void {
    if (notice) setEntries((earlier) => [...earlier, { kind: 'notice', text: notice }]);
    request?.reply(false);
    setRunning(undefined);
  }

  async function run(text: string): Promise<void> {
    const controller = new AbortController();
    const signal = AbortSignal.any([controller.signal, exitSignal]);
    const asked: Entry[] = [...entries, { kind: 'user', text }];
    const approve = (question: string): Promise<boolean> =>
      new Promise<boolean>((reply) => (signal.aborted ? reply(false) : setRequest({ question, reply }))).finally(() =>
        setRequest(undefined),
      );
    setEntries(asked);
    setRunning(controller);
    try {
      for await (const step of model(asked, { signal, approve })) {
        if (signal.aborted) return;
        setEntries((earlier) => add(earlier, step));
      }
      if (!signal.aborted) end();
    } catch (error) {
      if (!signal.aborted) end(String(error));
    }
  }

  useEffect(() => {
    if (running || queue.length === 0) return;
    setQueue((waiting) => waiting.slice(1));
    void run(queue[0]);
  });

  return {
    entries,
    queue,
    request,
    isBusy: running !== undefined,
    send: (text: string): void => setQueue((waiting) => [...waiting, text]),
    interrupt(): void {
      running?.abort();
      end('Interrupted');
    },
  };
}
