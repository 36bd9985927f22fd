import type { PageOptions } from '@tessera/components/prompt-kit';

/** What a step's `run` gets. Each function can be passed on by itself. */
export interface TaskControls {
  /** Aborts on Ctrl+C, and when another step fails. */
  readonly signal: AbortSignal;
  /** Adds to the step's output. A string is one line or several, and bytes are a chunk of a stream, cut anywhere. */
  readonly log: (output: string | Uint8Array) => void;
  /** Shows a bar: `done` of `total`, or without that a fraction from 0 to 1. */
  readonly progress: (done: number, total?: number) => void;
  /** Changes the title, as from "Install" to "Installed 12 packages". */
  readonly setTitle: (title: string) => void;
  /** Has the step show as skipped when `run` returns. */
  readonly skip: (reason?: string) => void;
}

/** One step of `tasks`. */
export interface Task<Result = unknown> {
  readonly title: string;
  /** Does the work. A `tasks` that it calls shows under this step. @default none */
  readonly run?: (task: TaskControls) => Result;
  /** Steps that show under this one, and run after its `run`. @default none */
  readonly tasks?: readonly Task[];
  /** How many of those run at once. @default 1 */
  readonly concurrency?: number;
  /** It does not run. A string is the reason. @default false */
  readonly skip?: boolean | string;
}

/** The options of `tasks`. */
export interface TasksOptions extends PageOptions {
  /** How many steps run at once. `Infinity` is all. @default 1 */
  readonly concurrency?: number;
  /** Stops the steps when it aborts, as Ctrl+C does. @default none */
  readonly signal?: AbortSignal;
  /** How many of a running step's last lines show. @default 4 */
  readonly outputLines?: number;
}
