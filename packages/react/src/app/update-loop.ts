import { freeLayout, type Tree } from '@tessera/engine';
import type { ReactNode } from 'react';
import { ReactRoot } from '../host/react-root.js';
import { offerError } from './diagnostics.js';
import type { Display } from './display.js';

/** Measuring can change state, and so the layout again. A chain longer than this is left for the next frame. */
const MAX_SETTLE_ROUNDS = 10;
/** An app that never stops rendering must not keep `waitUntilRenderFlush` waiting for ever. */
const MAX_FLUSH_TURNS = 1000;

interface UpdateLoopHooks {
  /** Brings the focus, the terminal's modes and the layout up to date with the last commit. */
  catchUp(): void;
  /** A commit has changed the tree. Its layout effects have not run yet. */
  committed(): void;
  fail(error: unknown, componentStack?: string): void;
  hasCrashed(): boolean;
  /** Whether the terminal has been given back for good. */
  isOver(): boolean;
}

/** Leads from an event or a new root element, through React's commits, to a frame. */
export class UpdateLoop {
  readonly root: ReactRoot;
  #commits = 0;

  constructor(
    readonly tree: Tree,
    readonly display: Display,
    readonly hooks: UpdateLoopHooks,
  ) {
    this.root = new ReactRoot(
      { tree, rendering: display.settings.onTurn, committed: () => this.#committed() },
      hooks.fail,
    );
  }

  /** Whether React or a frame is at work, so that the app cannot end right now. */
  get isBusy(): boolean {
    return this.root.isBehind || this.display.isDrawing;
  }

  render(element: ReactNode): void {
    const isFirst = this.#commits === 0;
    this.root.render(element);
    if (this.root.isWorking || this.hooks.hasCrashed()) return;
    if (isFirst) this.display.scheduler.flush();
    else this.display.scheduler.resume();
  }

  /** Runs handlers so that their updates are committed together, and their errors end the app cleanly. */
  readonly asEvent = (work: () => void): void => {
    this.display.settings.onTurn?.();
    try {
      this.root.discrete(work);
    } catch (error) {
      if (!offerError(error, this.display.settings.stdout)) this.hooks.fail(error);
    }
    if (this.tree.dirty) this.display.scheduler.request();
  };

  /** Commits the updates that React has put off until later, but for transitions. */
  commitPending(): void {
    this.guarded(() => {
      if (!this.root.isWorking && this.root.hasUpdates) this.root.flush();
    });
  }

  /** The same, but also from within a handler, whose later updates are still batched. */
  flushUpdates(): void {
    if (!this.root.isRendering && this.root.hasUpdates) this.root.flush();
  }

  guarded(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.hooks.fail(error);
    }
  }

  /** Runs the callbacks, and then catches up until that causes no more commits. */
  settle(callbacks?: (() => void)[]): void {
    const { root, hooks } = this;
    if (callbacks) root.discrete(() => callbacks.map((callback) => callback()));
    for (let round = 0, seen = -1; seen !== this.#commits && round < MAX_SETTLE_ROUNDS; round++) {
      if (hooks.hasCrashed()) return;
      seen = this.#commits;
      root.discrete(hooks.catchUp);
    }
  }

  readonly waitUntilRenderFlush = async (): Promise<void> => {
    const { root, tree } = this;
    const { scheduler, terminal } = this.display;
    for (let turn = 0; turn < MAX_FLUSH_TURNS; turn++) {
      await new Promise(setImmediate);
      if (root.hasWork) continue;
      const seen = this.#commits;
      scheduler.flush();
      await terminal.written();
      // Whoever waits may be the one that plays the terminal, and can only answer it afterwards.
      const isDue = terminal.isHeld && scheduler.wanted && tree.dirty && !this.display.isWaiting;
      if (seen === this.#commits && !root.hasWork && !isDue) return;
    }
  };

  /** Commits what is waiting, and draws the frame that the app leaves behind. */
  drawLastFrame(): void {
    if (!this.root.isRendering) this.root.flush();
    if (!this.hooks.hasCrashed()) this.display.drawLast();
  }

  unmount(): void {
    const release = (): void => {
      this.root.render(null);
      this.root.actions.dispose();
      freeLayout(this.tree.root);
    };
    if (this.root.isRendering) queueMicrotask(release);
    else release();
  }

  #committed(): void {
    this.#commits++;
    this.root.actions.committed();
    if (this.hooks.isOver()) return;
    this.guarded(this.hooks.committed);
    this.display.scheduler.request();
  }
}
