import { PassThrough, Writable } from 'node:stream';
import type { ReactNode } from 'react';
import {
  type ColorDepth,
  type Instance,
  internal,
  type RenderMetrics,
  render,
  type TerminalColors,
  type WindowSize,
} from 'tessera-tui';
import { TerminalScreen } from 'tessera-tui/terminal';
import { pressKeys } from '../press-keys.js';
import { describeError } from '../stray-errors.js';

export interface StoryAppOptions {
  readonly inline: boolean;
  readonly depth: ColorDepth;
  /** Those of the real terminal, which the story has from its first frame. */
  readonly colors: TerminalColors;
  readonly reducedMotion: boolean;
  /** Pressed as soon as it has started. */
  readonly keys: readonly string[];
  onFrame(metrics: RenderMetrics): void;
  /** With the report of its crash, if that is how it has ended. */
  onEnd(report: string | undefined): void;
}

const ENV = { TERM: 'xterm-256color', TERM_PROGRAM: 'vscode' };

let started = 0;

const toNumber = (hex: string | undefined): number | undefined =>
  hex === undefined ? undefined : Number.parseInt(hex.slice(1), 16);

const streamTo = (onText: (text: string) => void): Writable =>
  new Writable({
    write(chunk: Buffer, _encoding, done): void {
      onText(chunk.toString());
      done();
    },
  });

/**
 * A story as an app of its own, in an emulated terminal. It thus has its own window, focus, keys and overlays, its
 * frames can be measured, and its crash is not the gallery's.
 */
export class StoryApp {
  readonly key = ++started;
  readonly screen = new TerminalScreen({ convertEol: true });
  readonly #stdin = Object.assign(new PassThrough(), { isTTY: true, setRawMode(): void {} });
  readonly #stdout = Object.assign(
    streamTo((text) => void (this.#isStopped || this.screen.write(text))),
    { isTTY: true, columns: 0, rows: 0 },
  );
  #element: ReactNode;
  #instance: Instance | undefined;
  #isStopped = false;

  constructor(readonly options: StoryAppOptions) {}

  show(element: ReactNode): void {
    this.#element = element;
    this.#scheduleRender();
  }

  readonly resize = (size: WindowSize): void => {
    Object.assign(this.#stdout, size);
    this.#scheduleRender();
  };

  readonly send = (input: string): void => {
    // For a terminal that does not tell its colours the emulator guesses, and the theme is safer without an answer.
    const isGuess = this.options.colors.background === undefined && input.startsWith('\x1b]1');
    if (!isGuess) this.#stdin.write(input);
  };

  /** Ends it as if it had thrown this while rendering. */
  readonly fail = (error: Error): void => this.#instance?.unmount(error);

  stop(): void {
    this.#isStopped = true;
    this.#instance?.unmount();
    this.screen.dispose();
  }

  /** The callers are the gallery's effects, during which React cannot render another app. */
  #scheduleRender(): void {
    queueMicrotask(() => {
      if (this.#isStopped || this.#stdout.columns === 0) return;
      this.#stdout.emit('resize');
      if (this.#instance) this.#instance.rerender(this.#element);
      else this.#start();
    });
  }

  #start(): void {
    const { inline, depth, reducedMotion, onFrame, onEnd } = this.options;
    const { foreground, background, palette } = this.options.colors;
    internal.rememberColors(this.#stdout, {
      foreground: toNumber(foreground),
      background: toNumber(background),
      palette: palette.map(toNumber),
    });
    let report = '';
    const stderr = streamTo((text) => {
      report += text;
    });
    const options = {
      stdin: this.#stdin,
      stdout: this.#stdout,
      stderr,
      alternateScreen: !inline,
      colorDepth: depth,
      reducedMotion,
      asciiOnly: /^(1|true)$/.test(process.env.TESSERA_ASCII ?? ''),
      env: ENV,
    };
    this.#instance = render(this.#element, { ...options, patchConsole: false, onRender: onFrame });
    this.#instance.waitUntilExit().then(
      () => this.#isStopped || onEnd(undefined),
      (error) => this.#isStopped || onEnd(report || describeError(error)),
    );
    pressKeys(this.#instance, this.options.keys, this.send).catch(this.fail);
  }
}
