import { StepOutput } from './step-output.js';
import type { Task } from './task.js';

/** `stopped` was running when it was aborted, and `unrun` had not started. */
export type StepState = 'waiting' | 'running' | 'done' | 'skipped' | 'failed' | 'stopped' | 'unrun';

/** A task, and how far it has come. */
export class Step {
  title: string;
  state: StepState = 'waiting';
  /** Why it was skipped. */
  reason: string | undefined;
  /** The message of its own failure. That of a step within it shows there. */
  error: string | undefined;
  progress: { readonly done: number; readonly total: number | undefined } | undefined;
  startedAt: number | undefined;
  endedAt: number | undefined;
  readonly output = new StepOutput();
  /** The steps of its `tasks`. */
  readonly planned: readonly Step[];
  /** All the steps within it, also those that its `run` has started. */
  readonly children: Step[];

  constructor(
    readonly task: Task,
    readonly parent?: Step,
  ) {
    if (typeof task?.run !== 'function' && !Array.isArray(task?.tasks))
      throw new TypeError(`The task "${task?.title}" needs a function as run, or an array as tasks.`);
    // A function or a promise counts as true, so the step would never run.
    if (Object(task.skip) === task.skip)
      throw new TypeError(
        `The skip of "${task.title}" must be true or a reason. To decide later, call task.skip() in run.`,
      );
    checkConcurrency(task.concurrency);
    this.title = String(task.title);
    this.planned = task.tasks?.map((child) => new Step(child, this)) ?? [];
    this.children = [...this.planned];
  }

  get isOver(): boolean {
    return this.state !== 'waiting' && this.state !== 'running';
  }

  /** Its title after those of the steps around it. */
  get path(): string {
    return this.parent ? `${this.parent.path} / ${this.title}` : this.title;
  }
}

export function checkConcurrency(concurrency = 1): void {
  if (!(concurrency >= 1)) throw new RangeError(`The concurrency must be 1 or more, not ${concurrency}.`);
}
