import {
  type AskRewrap,
  caretPosition,
  createAskRewrap,
  DeferredOutput,
  FrameScheduler,
  layOut,
  type Point,
  type Screen,
  type Selection,
  type Terminal,
  type Tree,
  type TreeNode,
  takeFinished,
  type WindowSize,
} from '@tessera/engine';
import { Scrollback } from '../services/scrollback/scrollback.js';
import { createScreen } from './create-screen.js';
import { channels } from './diagnostics.js';
import { drawsFrames, type Settings } from './options.js';

const IMMEDIATE_DRAW_PERIOD = 100;
const MAX_IMMEDIATE_DRAWS = 20;

export interface DisplayHooks {
  /** Runs the callbacks, and lets focus and measurements catch up with the last commit. */
  settle(callbacks?: (() => void)[]): void;
  selection(): Selection | undefined;
  focused(): TreeNode | undefined;
  awaitsKeys(): boolean;
  /** `cursorRow` is given if the frame may have moved the app on the terminal's screen. */
  drawn(cursorRow: number | undefined): void;
  failed(error: unknown): void;
}

/** Puts an app's frames, and the text that has to go between them, on its screen. */
export class Display {
  readonly scheduler: FrameScheduler;
  /** What each `useCursor` asks for. The latest wins. */
  readonly cursors = new Map<object, Point>();
  readonly scrollback = new Scrollback();
  readonly #screen: Screen;
  readonly #printed = new DeferredOutput();
  readonly #callbacks = new Set<() => void>();
  #toPrint: string[] = [];
  /** Whether `clear` has come after the last frame. */
  #isCleared = false;
  #immediateDraws = { since: 0, count: 0 };
  #isOpen = false;
  #isDrawing = false;
  #isLast = false;
  #hasMoved = true;
  #height = 0;
  #bytes = 0;

  constructor(
    readonly tree: Tree,
    readonly terminal: Terminal,
    readonly settings: Settings,
    readonly hooks: DisplayHooks,
  ) {
    const sink = (data: Uint8Array | string): void => {
      this.#bytes += Buffer.byteLength(data);
      terminal.writer.write(data);
    };
    const ask = createAskRewrap(terminal, settings.capabilities);
    const askRewrap: AskRewrap = (rowsToProbe, onAnswer) =>
      ask(rowsToProbe, (facts) => {
        onAnswer(facts);
        if (this.#isOpen) this.invalidatePosition();
      });
    const screen = createScreen(tree, settings, sink, hooks.awaitsKeys, askRewrap);
    this.#screen = settings.policies?.adaptScreen(screen, sink) ?? screen;
    const canDraw = (): boolean => this.#canDraw;
    this.scheduler = new FrameScheduler(settings.clock, settings.frameInterval, () => this.draw(), canDraw);
  }

  /** Inline, the row of the app that the terminal's cursor is on. */
  get cursorRow(): number | undefined {
    return this.#screen.cursorRow;
  }

  get isDrawing(): boolean {
    return this.#isDrawing;
  }

  /** Whether frames wait for an answer from the terminal. */
  get isWaiting(): boolean {
    return Boolean(this.#screen.isWaiting);
  }

  get #canDraw(): boolean {
    return this.#isOpen && !this.#isDrawing && !this.terminal.writer.busy && !this.isWaiting;
  }

  get #caret(): Point | undefined {
    return caretPosition(this.tree) ?? (this.cursors.size > 0 ? [...this.cursors.values()].at(-1) : undefined);
  }

  /** Lays the tree out, and moves the window of an inline app that is too tall to where the focus is. */
  layOut(): void {
    const { tree } = this;
    layOut(tree);
    if (tree.root.height <= tree.size.rows || !this.#screen.keepInView) return;
    const { windowTop } = tree;
    this.#screen.keepInView(this.hooks.focused(), this.#caret?.y);
    if (tree.windowTop === windowTop) return;
    this.#hasMoved = true;
    layOut(tree);
  }

  open(): void {
    this.#isOpen = this.#hasMoved = true;
    this.#screen.open();
    this.print(this.#printed.take());
    this.scheduler.request();
  }

  close(forGood: boolean): void {
    this.#flushPrinted();
    this.#isOpen = false;
    this.scheduler.cancel();
    // Each of the terminal's two screens stores its own pictures, so this comes first.
    const removals = this.tree.pictures?.stored.takeRemovals();
    if (removals) this.terminal.writer.write(removals);
    this.#screen.close(forGood);
  }

  /** Moves the app to the alternate screen, or back. While the terminal is lent out, it opens there afterwards. */
  switchScreen(toAlternate: boolean): void {
    this.tree.setFullHeight(toAlternate);
    if (this.#isOpen) this.#reopen(false);
  }

  #reopen(writesBacklog: boolean): void {
    this.terminal.changeScreen(() => {
      this.close(writesBacklog);
      this.open();
    });
  }

  /** Takes the output of the `Static` nodes that a commit has added, before the next commit removes them. */
  commitFinished(): void {
    if (this.tree.finished.size === 0) return;
    this.commit(takeFinished(this.tree));
    this.scheduler.request();
  }

  /** Shows text above the app. */
  print(text: string): void {
    if (text === '') return;
    if (!this.#isOpen) this.#printed.add(text);
    else this.#toPrint.push(text);
    this.invalidatePosition();
  }

  /** Shows what has been printed now, as whoever printed it may go on to block the thread. A flood waits for its frames. */
  showPrintedNow(): void {
    const now = this.settings.clock.now();
    if (now - this.#immediateDraws.since > IMMEDIATE_DRAW_PERIOD) this.#immediateDraws = { since: now, count: 0 };
    if (this.tree.fullHeight || !this.#canDraw) return;
    if (++this.#immediateDraws.count <= MAX_IMMEDIATE_DRAWS) this.draw(false);
  }

  resize(size: WindowSize): void {
    this.tree.resize(size);
    this.#screen.resize();
    this.invalidatePosition();
  }

  clear(): void {
    if (!this.#isOpen) return;
    this.#flushPrinted();
    this.scheduler.cancel();
    this.#screen.clear();
    this.#isCleared = true;
    this.tree.damage.any = false;
  }

  /** Has a callback run as the next frame begins, so that what it changes is in that frame. */
  beforeFrame(callback: () => void): () => void {
    this.#callbacks.add(callback);
    this.scheduler.request();
    return () => void this.#callbacks.delete(callback);
  }

  /** Something that is not in the tree needs a frame. */
  invalidate(): void {
    this.tree.damage.any = true;
    this.scheduler.request();
  }

  /** Asks for a frame, after which the app may stand on other rows of the terminal. */
  invalidatePosition(): void {
    this.#hasMoved = true;
    this.invalidate();
  }

  draw(settles = true): void {
    this.#isDrawing = true;
    try {
      if (settles) this.hooks.settle(this.#takeCallbacks());
      if (this.#isOpen && this.scrollback.isInUse) this.#fillScrollback(settles);
      if (this.#isOpen && this.tree.dirty) this.#drawFrame();
    } catch (error) {
      this.hooks.failed(error);
    } finally {
      this.#isDrawing = false;
    }
  }

  /** Draws the frame that stays when the app has ended. */
  drawLast(): void {
    const { tree, settings } = this;
    if (this.#isDrawing || this.#isCleared) return;
    const isInline = drawsFrames(settings) && !tree.fullHeight;
    if (isInline) this.#screen.end?.();
    if (isInline && tree.portals.size > 0) {
      // This frame stays in the shell's history, where an overlay has no place.
      tree.portals.clear();
      this.invalidate();
    }
    if (isInline && tree.pictures) {
      // Pictures go with the app, so the history gets their fallbacks.
      tree.pictures.isOff = true;
      tree.damage.addAll();
    }
    this.#isLast = true;
    this.draw();
  }

  /** Only a layout that has settled is written. The last frame holds nothing back, as nothing in it will change. */
  #fillScrollback(hasSettled: boolean): void {
    const { tree, scrollback, hooks } = this;
    const scrolls = drawsFrames(this.settings) && !tree.fullHeight && !this.#isLast;
    const room = scrolls ? tree.size.rows : Number.POSITIVE_INFINITY;
    const reports = hasSettled ? scrollback.write(room, (rows) => this.commit([rows])) : [];
    if (reports.length > 0) hooks.settle(reports);
    scrollback.fit(room, hooks.focused());
    if (!hasSettled || tree.changed.length === 0) return;
    hooks.settle();
    scrollback.fit(room, hooks.focused());
  }

  /** Adds nodes that have been laid out to the finished output. */
  commit(nodes: TreeNode[]): void {
    this.#flushPrinted();
    for (const node of nodes) this.#screen.commit(node);
    this.#hasMoved = this.tree.damage.any = true;
  }

  #drawFrame(): void {
    const { tree, settings } = this;
    const isTimed = settings.onRender !== undefined || channels.render.hasSubscribers;
    const start = isTimed ? performance.now() : 0;
    this.#bytes = 0;
    this.#isCleared = false;
    this.#flushPrinted();
    if (this.#screen.isBacklogFull) this.#reopen(true);
    this.layOut();
    this.#screen.draw({ caret: this.#caret, selection: this.hooks.selection() });

    const { cursorRow } = this.#screen;
    this.hooks.drawn(this.#hasMoved || tree.height !== this.#height ? cursorRow : undefined);
    this.#hasMoved = false;
    this.#height = tree.height;
    // A warning from this frame's layout or paint came too late for it, and its damage has been cleared.
    if (this.#toPrint.length > 0) this.invalidatePosition();
    if (!isTimed) return;
    const metrics = { renderTime: performance.now() - start, bytes: this.#bytes };
    channels.render.publish(metrics);
    settings.onRender?.(metrics);
  }

  #takeCallbacks(): (() => void)[] | undefined {
    if (this.#callbacks.size === 0) return undefined;
    const callbacks = [...this.#callbacks];
    this.#callbacks.clear();
    return callbacks;
  }

  #flushPrinted(): void {
    if (this.#toPrint.length === 0) return;
    const text = this.#toPrint.join('');
    this.#toPrint = [];
    this.#screen.print(text);
  }
}
