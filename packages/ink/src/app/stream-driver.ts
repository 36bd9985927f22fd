import { EventEmitter } from 'node:events';
import type { Point, RenderOptions, WindowSize } from '@tessera/react';
import {
  layOut,
  type OutputStream,
  onProcessExit,
  redirectConsole,
  type Screen,
  type Tree,
  type TreeNode,
  writeIfOpen,
} from '../core.js';
import { InkRules } from '../elements/rules.js';
import { EveryFrameWriter, type FrameWriter, LastFrameWriter } from '../output/frame-writer.js';
import { chalkDepth, type LineSource, paintedWithCodes, spoken, terminated, wrapSpoken } from '../output/lines.js';
import { RedrawWriter } from '../output/redraw-writer.js';
import { ENTER_ALTERNATE, HIDE_CURSOR, LEAVE_ALTERNATE, SHOW_CURSOR } from '../output/sequences.js';
import { processWindow, windowOf } from '../output/window-size.js';
import { STRING } from '../text/coded-text.js';
import type { Driver, DriverHost } from './driver.js';
import type { Settings } from './settings.js';
import { Throttle } from './throttle.js';

function chooseWriter(settings: Settings, size: () => WindowSize): FrameWriter {
  const { stdout, debug, interactive, alternateScreen, isScreenReaderEnabled } = settings;
  if (debug) return new EveryFrameWriter(stdout, interactive ? '' : '\n');
  if (!interactive) return new LastFrameWriter(stdout);
  return new RedrawWriter(stdout, { size, isAlternate: alternateScreen, isSpoken: isScreenReaderEnabled });
}

/** Resolves when a stream has dealt with all that was written to it, which an empty write finds out. */
function drained(stream: OutputStream): Promise<void> {
  const parameters = stream.writableLength === undefined ? stream.write.length : 2;
  // A stand-in that takes no callback would only keep the empty write as its last frame. A spy may never call back.
  if (parameters === 1) return Promise.resolve();
  return new Promise((resolve) => {
    if (!writeIfOpen(stream, '', () => resolve()) || parameters === 0) resolve();
  });
}

/** For all but a real terminal: frames as Ink's strings, written when Ink writes them. */
export class StreamDriver implements Driver {
  readonly rules: InkRules;
  readonly options: RenderOptions;
  /** Called after each layout. */
  readonly layoutListeners = new Set<() => void>();
  cursor: Point | undefined;
  written: Promise<void> | undefined;
  readonly #lines: LineSource;
  readonly #writer: FrameWriter;
  readonly #throttle: Throttle;
  readonly #undo: (() => void)[] = [];
  #processWindow: ReturnType<typeof processWindow> | undefined;
  #finished = '';
  #state: 'open' | 'lent' | 'ended' = 'open';
  #layoutVersion = -1;

  constructor(
    readonly settings: Settings,
    readonly host: DriverHost,
    readonly exit: () => void,
  ) {
    const { stderr, debug, isScreenReaderEnabled, frameInterval } = settings;
    this.rules = new InkRules(STRING, isScreenReaderEnabled);
    this.#lines = isScreenReaderEnabled ? spoken : paintedWithCodes;
    this.#writer = chooseWriter(settings, this.#size);
    this.#throttle = new Throttle(frameInterval, () => this.#draw());
    // The engine gets a stream of its own, so that it leaves the app's as it is.
    const stdout = Object.assign(new EventEmitter(), this.#size(), { write: this.write }) as never;
    const maxFps = 1000 / Math.max(1, frameInterval);
    this.options = { stdout, stderr, debug, maxFps, interactive: false, patchConsole: false, colorDepth: chalkDepth() };
  }

  get #tree(): Tree {
    return this.host.app().tree;
  }

  /** The engine only has frames to add where a widget changes without a commit. */
  adaptScreen(): Screen {
    return {
      open: () => this.#takeBack(),
      close: (forGood) => (forGood ? this.#close() : this.#lend()),
      draw: () => this.#changed(),
      commit: this.#finish,
      print: this.write,
      resize(): void {},
      clear: () => this.clear(),
    };
  }

  start(): void {
    const { stdout, interactive, alternateScreen, patchConsole, debug } = this.settings;
    this.#undo.push(onProcessExit(() => this.exit()));
    if (alternateScreen) for (const sequence of [ENTER_ALTERNATE, HIDE_CURSOR]) this.send(sequence);
    if (patchConsole && !debug) this.#undo.push(redirectConsole(this.write, this.writeError));
    if (!interactive) return;
    stdout.on('resize', this.#resized);
    this.#undo.push(() => stdout.off('resize', this.#resized));
  }

  committed(): void {
    if (this.#state === 'ended') return;
    this.#layOut();
    const isUrgent = this.rules.finished.take(this.#tree, this.#finish, () => this.#writer.forgetFinished?.());
    this.#changed(isUrgent);
  }

  answerKeys(): void {}

  send(sequence: string): void {
    writeIfOpen(this.settings.stdout, sequence);
  }

  readonly write = (text: string): void => this.#print(this.settings.stdout, text);
  readonly writeError = (text: string): void => this.#print(this.settings.stderr, text);

  clear(): void {
    if (this.#state === 'open') this.#writer.clear?.();
  }

  async flush(): Promise<void> {
    await this.host.app().instance.waitUntilRenderFlush();
    if (this.#state === 'ended') return;
    this.#throttle.flush();
    await drained(this.settings.stdout);
  }

  /** What React has not committed yet is never shown. */
  end(): void {
    const app = this.host.app();
    this.#close(() => app.parts.updates.root.render(null));
    app.shutdown.exit();
  }

  readonly #size = (): WindowSize => windowOf(this.settings.stdout, () => (this.#processWindow ??= processWindow()));

  /** A test may change the size of its stream without a word. */
  #layOut(): void {
    const { tree, display, size } = this.host.app().parts.runtime;
    const next = this.#size();
    if (next.columns !== tree.size.columns || next.rows !== tree.size.rows) {
      Object.assign(this.options.stdout as object, next);
      display.resize(next);
      size.set(next);
    }
    layOut(tree);
    // Ink runs Yoga even if nothing has changed. That gives the root its height from before rounding again.
    if (tree.layoutVersion === this.#layoutVersion) tree.root.yoga?.calculateLayout(tree.size.columns);
    this.#layoutVersion = tree.layoutVersion;
    for (const listener of this.layoutListeners) listener();
  }

  readonly #resized = (): void => {
    this.#processWindow = undefined;
    if (this.#state === 'open') this.#writer.resized?.();
    this.#layOut();
    this.#changed(true);
  };

  readonly #finish = (sheet: TreeNode): void => {
    this.#finished += terminated(this.#lines.finished(sheet));
  };

  #changed(isUrgent = false): void {
    this.#tree.damage.clear();
    if (this.#state === 'ended') return;
    if (isUrgent || this.settings.frameInterval === 0) this.#draw();
    else this.#throttle.request();
  }

  #draw(isLast = false): void {
    if (this.#state !== 'open') return;
    const tree = this.#tree;
    const { debug, interactive, isScreenReaderEnabled, onRender } = this.settings;
    const start = performance.now();
    const finished = this.#finished;
    this.#finished = '';
    const lines = (): string[] => {
      layOut(tree);
      const all = this.#lines.frame(tree);
      return isScreenReaderEnabled && interactive && !debug ? wrapSpoken(all, tree) : all;
    };
    this.#writer.write({ lines, finished, cursor: this.cursor, isLast });
    onRender?.({ renderTime: performance.now() - start });
  }

  #print(stream: OutputStream, text: string): void {
    if (this.#state === 'open') this.#writer.print(stream, text);
  }

  #lend(): void {
    if (this.#state !== 'open') return;
    this.#state = 'lent';
    this.#writer.leave?.(false);
    this.host.modes.setActive(false);
    if (this.settings.alternateScreen) this.send(LEAVE_ALTERNATE);
  }

  #takeBack(): void {
    if (this.#state !== 'lent') return;
    this.#state = 'open';
    if (this.settings.alternateScreen) this.send(ENTER_ALTERNATE + (this.#writer.history ?? ''));
    this.host.modes.setActive(true);
    this.#layOut();
    this.#changed(true);
  }

  #close(unmount?: () => void): void {
    if (this.#state === 'ended') return;
    const { stdout, interactive, alternateScreen } = this.settings;
    const wasOpen = this.#state === 'open';
    this.#throttle.cancel();
    try {
      this.#layOut();
      this.#draw(true);
    } finally {
      this.#state = 'ended';
      for (const undo of this.#undo.splice(0)) undo();
      if (interactive && stdout.isTTY) this.send(SHOW_CURSOR);
      this.host.modes.setActive(false);
      unmount?.();
      this.#writer.leave?.(true);
      if (alternateScreen && wasOpen) for (const sequence of [LEAVE_ALTERNATE, SHOW_CURSOR]) this.send(sequence);
      this.written = drained(stdout);
    }
  }
}
