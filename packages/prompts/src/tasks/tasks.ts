import { AsyncLocalStorage } from 'node:async_hooks';
import { setMaxListeners } from 'node:events';
import { toError } from '@tessera/support';
import { checkConcurrency, Step } from './step.js';
import type { Task, TaskControls, TasksOptions } from './task.js';
import { INTERRUPTED, TaskBoard } from './task-board.js';

/** What `tasks` gives: for each step what its `run` has returned, or `undefined` if it is skipped or has no `run`. */
export type TaskResults<Tasks extends readonly Task[]> = {
  -readonly [Index in keyof Tasks]: Tasks[Index] extends { readonly run: (task: never) => infer Result }
    ? Awaited<Result> | ('skip' extends keyof Tasks[Index] ? undefined : never)
    : unknown;
};

interface Context {
  readonly board: TaskBoard;
  readonly signal: AbortSignal;
  /** The errors that show under a step already. */
  readonly shown: Set<unknown>;
}

/** The step whose `run` has led to the code that is running. */
const running = /* @__PURE__ */ new AsyncLocalStorage<Context & { readonly step: Step }>();

let cancellations: WeakSet<Error> | undefined;

function cancellation(): Error {
  const error = Object.assign(new Error('Cancelled.'), { name: 'AbortError' });
  if (cancellations === undefined) process.on('uncaughtExceptionMonitor', exitQuietly);
  cancellations ??= new WeakSet();
  cancellations.add(error);
  return error;
}

/** Where nobody catches a cancellation, Node would print a stack, though no code has gone wrong. */
function exitQuietly(error: Error): void {
  if (cancellations?.has(error) && process.listenerCount('uncaughtException') === 0) process.exit(INTERRUPTED);
}

function controlsOf(step: Step, signal: AbortSignal, onSkip: () => void): TaskControls {
  return {
    signal,
    log: (output) => step.output.add(output),
    progress(done, total): void {
      step.progress = { done, total };
    },
    setTitle(title): void {
      step.title = String(title);
    },
    skip(reason): void {
      step.reason = reason;
      onSkip();
    },
  };
}

function end(step: Step, state: Step['state'], { board }: Context): void {
  // What a skipped or failed step had planned will never run.
  for (const child of step.planned) if (!child.isOver) child.state = 'unrun';
  step.state = state;
  step.endedAt = board.now();
  board.ended(step);
}

async function runStep(step: Step, context: Context): Promise<unknown> {
  const { task } = step;
  const { board, signal, shown } = context;
  if (task.skip) {
    step.reason = task.skip === true ? undefined : task.skip;
    return end(step, 'skipped', context);
  }
  let isSkipped = false;
  const controls = controlsOf(step, signal, () => {
    isSkipped = true;
  });
  step.state = 'running';
  try {
    await board.started(step);
    signal.throwIfAborted();
    step.startedAt = board.now();
    const result = await running.run({ ...context, step }, () => task.run?.(controls));
    if (!isSkipped) await runSteps(step.planned, task.concurrency, context);
    // Work that has heard the signal may return quietly, without having finished.
    end(step, signal.aborted ? 'stopped' : isSkipped ? 'skipped' : 'done', context);
    return result;
  } catch (error) {
    if (!signal.aborted && !shown.has(error)) step.error = toError(error).message;
    shown.add(error);
    end(step, signal.aborted ? 'stopped' : 'failed', context);
    throw error;
  }
}

/** Runs steps, a few at a time. The first failure stops the others, and is thrown once they have all come to rest. */
async function runSteps(
  steps: readonly Step[],
  concurrency = 1,
  outer: Context,
  also?: AbortSignal,
): Promise<unknown[]> {
  if (steps.length === 0) return [];
  const controller = new AbortController();
  const { signal } = controller;
  setMaxListeners(0, signal);
  const sources = [outer.signal, ...(also ? [also] : [])];
  const follow = (): void => {
    for (const source of sources) if (source.aborted) controller.abort(source.reason);
  };
  for (const source of sources) source.addEventListener('abort', follow);
  follow();

  const context = { ...outer, signal };
  const results = new Array<unknown>(steps.length);
  let failure: { readonly error: unknown } | undefined;
  let next = 0;
  async function work(): Promise<void> {
    while (next < steps.length && !signal.aborted) {
      const index = next++;
      try {
        results[index] = await runStep(steps[index], context);
      } catch (error) {
        if (!signal.aborted) failure = { error };
        controller.abort();
      }
    }
  }
  await Promise.all(Array.from({ length: Math.min(concurrency, steps.length) }, work));
  for (const source of sources) source.removeEventListener('abort', follow);
  for (const step of steps.slice(next)) end(step, 'unrun', context);
  if (failure) throw failure.error;
  signal.throwIfAborted();
  return results;
}

/**
 * Runs steps and shows how far they have come, and gives their results. It rejects with the first failure, or after
 * Ctrl+C with an error named `AbortError`, when no step runs any more.
 */
export async function tasks<const Tasks extends readonly Task[]>(
  list: Tasks,
  options: TasksOptions = {},
): Promise<TaskResults<Tasks>> {
  checkConcurrency(options.concurrency);
  const outer = running.getStore();
  const parent = outer?.step.isOver === false ? outer.step : undefined;
  const steps = list.map((task) => new Step(task, parent));
  const run = (context: Context): Promise<TaskResults<Tasks>> =>
    runSteps(steps, options.concurrency, context, options.signal) as Promise<TaskResults<Tasks>>;
  if (outer && parent) {
    const { children, planned } = parent;
    children.splice(children.length - planned.length, planned.length);
    for (const step of [...steps, ...planned]) children.push(step);
    return run(outer);
  }
  const board = TaskBoard.of(options);
  const controller = new AbortController();
  const leave = board.add(steps, () => controller.abort(cancellation()));
  try {
    return await run({ board, signal: controller.signal, shown: new Set() });
  } finally {
    await leave();
  }
}
