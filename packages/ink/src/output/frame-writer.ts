import type { Point } from '@tessera/react';
import { type OutputStream, writeIfOpen } from '../core.js';

/** A frame as text. */
export interface Frame {
  /** The lines of the app, which are only made if they are asked for. */
  lines(): string[];
  /** What `Static` has finished since the last frame. Its lines are ended. */
  readonly finished: string;
  readonly cursor: Point | undefined;
  readonly isLast: boolean;
}

/** One of Ink's ways of writing frames to a stream. */
export interface FrameWriter {
  write(frame: Frame): void;
  /** Writes other text, to the app's stream or to another. */
  print(stream: OutputStream, text: string): void;
  /** The `Static` has been replaced, so its output is not to be repeated. */
  forgetFinished?(): void;
  resized?(): void;
  clear?(): void;
  /** Leaves the stream to another program, or for good. */
  leave?(forGood: boolean): void;
  /** What to write again on a screen that has lost it. */
  readonly history?: string;
}

/** For `debug`: every frame in full, after all that has been finished. */
export class EveryFrameWriter implements FrameWriter {
  #finished = '';
  #last = '';

  constructor(
    readonly stdout: OutputStream,
    readonly ending: string,
  ) {}

  write({ lines, finished }: Frame): void {
    this.#finished += finished;
    this.#last = lines().join('\n');
    writeIfOpen(this.stdout, this.#finished + this.#last);
  }

  print(stream: OutputStream, text: string): void {
    if (stream !== this.stdout) writeIfOpen(stream, text);
    writeIfOpen(this.stdout, (stream === this.stdout ? text : '') + this.#finished + this.#last);
  }

  forgetFinished(): void {
    this.#finished = '';
  }

  leave(forGood: boolean): void {
    if (forGood && this.ending) writeIfOpen(this.stdout, this.ending);
  }
}

/** For a pipe, a file or CI: finished output as it comes, and the last frame at the end. */
export class LastFrameWriter implements FrameWriter {
  #last = '';

  constructor(readonly stdout: OutputStream) {}

  write({ lines, finished, isLast }: Frame): void {
    if (finished !== '') writeIfOpen(this.stdout, finished);
    if (isLast) this.#last = lines().join('\n');
  }

  print(stream: OutputStream, text: string): void {
    writeIfOpen(stream, text);
  }

  leave(): void {
    writeIfOpen(this.stdout, `${this.#last}\n`);
  }
}
