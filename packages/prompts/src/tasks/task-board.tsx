import {
  canRedraw,
  Gap,
  isTerminal,
  type LiveBlock,
  Marked,
  type Page,
  PageRoot,
  pageOf,
  printBlock,
  RAIL_COLOR,
  takeInterrupt,
} from '@tessera/components/prompt-kit';
import { type Instance, render, Text, useAnimation, useKeymap } from '@tessera/react';
import type { ReactNode } from 'react';
import type { Step } from './step.js';
import { StepList, StepView, wordsOf } from './step-view.js';
import type { TasksOptions } from './task.js';

/** The milliseconds between two looks at the steps, so that a flood of output costs no more frames than a trickle. */
const TICK = 80;
/** Under `npm run` or `npx` one Ctrl+C comes twice, as npm passes it on. These are the milliseconds between the two. */
const SAME_INTERRUPT = 300;
/** The status that a shell gives a command that Ctrl+C has ended. */
export const INTERRUPTED = 130;

/** The milliseconds by which an app that reads no keys has begun to turn the terminal's echo off. */
const ECHO_DELAY = 20;

/**
 * An app turns the echo off a moment after its start, once it has loaded `child_process` to run `stty`. A step that
 * blocked the thread before that would leave it on, and keys that are typed meanwhile would break the frame.
 */
async function echoTurnedOff(): Promise<void> {
  // The app counts its delay from the end of the turn in which it has started.
  await new Promise((resolve) => setTimeout(resolve));
  await new Promise((resolve) => setTimeout(resolve, ECHO_DELAY));
  await import('node:child_process');
  await new Promise((resolve) => setImmediate(resolve));
}

/** Draws anew at each tick. Only a `stdin` of the caller's is read: the process's is left to the programs that steps start. */
function Live({ rows, onInterrupt }: { rows: () => ReactNode; onInterrupt: (() => void) | undefined }): ReactNode {
  useAnimation({ interval: TICK });
  useKeymap(
    { 'tasks.interrupt': { keys: 'ctrl+c', description: 'stop', run: () => onInterrupt?.() } },
    { isActive: Boolean(onInterrupt) },
  );
  return rows();
}

/**
 * Shows all the steps that run on a page. In a terminal they are live, and each is written for good, with those within
 * it, when it and those above it are over. Elsewhere each step gets a line as it ends.
 */
export class TaskBoard implements LiveBlock {
  readonly #page: Page;
  readonly #options: TasksOptions;
  readonly #isLive: boolean;
  /** The outermost steps that have not been written yet. */
  readonly #steps: Step[] = [];
  /** For each call of `tasks` that is running, what stops it. */
  readonly #runs = new Set<() => void>();
  #app: Instance | undefined;
  #echoIsOff: Promise<void> | undefined;
  #interruptedAt: number | undefined;

  /** The board that is on the page, or a new one. */
  static of(options: TasksOptions): TaskBoard {
    const page = pageOf(options);
    if (!(page.live instanceof TaskBoard)) page.live = new TaskBoard(page, page.complete(options));
    return page.live as TaskBoard;
  }

  private constructor(page: Page, options: TasksOptions) {
    this.#page = page;
    this.#options = options;
    this.#isLive = canRedraw(options);
  }

  now(): number {
    return (this.#options.clock ?? performance).now();
  }

  /** Adds steps, and gives the function to call when they are over. Ctrl+C calls `stop`. */
  add(steps: readonly Step[], stop: () => void): () => Promise<void> {
    for (const step of this.#isLive ? steps : []) this.#steps.push(step);
    if (this.#runs.size === 0) process.on('SIGINT', this.#onSignal);
    this.#runs.add(stop);
    if (takeInterrupt(this.#options.stdin ?? process.stdin)) this.interrupt();
    this.show();
    return async () => {
      this.#runs.delete(stop);
      if (this.#runs.size > 0) return;
      process.off('SIGINT', this.#onSignal);
      this.#page.live = undefined;
      await this.hide();
    };
  }

  /** Resolves once the step shows as running, as its work may block the thread. */
  async started(step: Step): Promise<void> {
    // A person at a screen reader or a dumb terminal has no spinner that says what takes so long.
    if (!this.#isLive && isTerminal(this.#options.stdout ?? process.stdout)) this.#print(step);
    this.#app?.rerender(this.#view());
    await this.#app?.waitUntilRenderFlush();
    await this.#echoIsOff;
  }

  ended(step: Step): void {
    if (!this.#isLive) {
      this.#print(step);
      return;
    }
    const first = this.#steps.findIndex(({ isOver }) => !isOver);
    const finished = this.#steps.splice(0, first < 0 ? Infinity : first);
    if (finished.length === 0) return;
    const { last } = this.#page;
    // The frame that follows these rows must have neither them nor the gap before them.
    this.#page.last = 'task';
    this.#app?.rerender(this.#view());
    this.#page.last = last;
    for (const each of finished) this.#print(each);
  }

  show(): void {
    if (this.#app || !this.#isLive || this.#runs.size === 0 || this.#page.isAsking) return;
    const options = { ...this.#options, exitOnCtrlC: false, patchConsole: true, alternateScreen: false, maxFps: 1000 };
    this.#app = render(this.#view(), options);
    this.#echoIsOff = echoTurnedOff();
  }

  async hide(): Promise<void> {
    const app = this.#app;
    this.#app = undefined;
    app?.rerender(null);
    app?.unmount();
    await app?.waitUntilExit();
  }

  get #mayQuit(): boolean {
    return this.#interruptedAt !== undefined && performance.now() - this.#interruptedAt > SAME_INTERRUPT;
  }

  get #hint(): string {
    if (this.#interruptedAt === undefined) return 'Ctrl+C stop';
    return this.#mayQuit ? 'Stopping. Ctrl+C again quits at once.' : 'Stopping.';
  }

  readonly #onSignal = (): void => {
    if (this.#mayQuit) process.exit(INTERRUPTED);
    this.interrupt();
  };

  readonly interrupt = (): void => {
    this.#interruptedAt ??= performance.now();
    for (const stop of this.#runs) stop();
  };

  #print(step: Step): void {
    const rows = (isOnRail: boolean): ReactNode => (
      <StepView step={step} now={this.now()} isOnRail={isOnRail} isFlat={!this.#isLive} />
    );
    printBlock('task', rows, wordsOf(step), this.#options);
  }

  #view(): ReactNode {
    const page = this.#page;
    const { outputLines = 4, stdin } = this.#options;
    const rows = (): ReactNode => (
      <>
        {page.hasGapBefore('task') && <Gap />}
        <StepList
          steps={this.#steps}
          now={this.now()}
          isOnRail={page.opening !== undefined}
          outputLines={outputLines}
        />
        {(page.opening || this.#interruptedAt !== undefined) && (
          <Marked mark={page.opening && '╰'} color={RAIL_COLOR}>
            <Text color="text.muted">{this.#hint}</Text>
          </Marked>
        )}
      </>
    );
    return (
      <PageRoot options={this.#options}>
        <Live rows={rows} onInterrupt={stdin && stdin !== process.stdin ? this.interrupt : undefined} />
      </PageRoot>
    );
  }
}
