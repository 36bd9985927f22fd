import { toError } from '@tessera/support';

/** Makes the picture for a time in seconds. A picture that is `isStill` would be the same at any other. */
export type Draw<Picture> = (time: number) => Drawn<Picture> | Promise<Drawn<Picture>>;

export interface Drawn<Picture> {
  readonly picture: Picture;
  readonly isStill: boolean;
}

/** The latest picture, or the reason why there is none. */
export type FrameResult<Picture> = Partial<Drawn<Picture>> & { readonly error?: Error };

/** Draws one frame at a time. Whatever is asked for in the meantime becomes one more frame, of the latest state. */
export class FrameLoop<Picture> {
  readonly #draw: () => ReturnType<Draw<Picture>> | undefined;
  readonly #show: (outcome: FrameResult<Picture>) => void;
  #isBusy = false;
  #isDue = false;
  #isLate = false;
  #isStopped = false;

  constructor(draw: () => ReturnType<Draw<Picture>> | undefined, show: (outcome: FrameResult<Picture>) => void) {
    this.#draw = draw;
    this.#show = show;
  }

  /** Asks for a frame because time has passed. Unlike other requests, that lapses if the frame on its way fails. */
  tick(): void {
    if (this.#isBusy) this.#isLate = true;
    else this.request();
  }

  request(): void {
    this.#isDue = this.#isBusy;
    this.#isLate = false;
    if (this.#isBusy || this.#isStopped) return;
    const fail = (cause: unknown): void => this.#finish({ error: toError(cause) });
    try {
      const drawn = this.#draw();
      if (drawn === undefined) return;
      this.#isBusy = true;
      if ('then' in drawn) drawn.then((result) => this.#finish(result), fail);
      else this.#finish(drawn);
    } catch (cause) {
      fail(cause);
    }
  }

  stop(): void {
    this.#isStopped = true;
  }

  #finish(outcome: FrameResult<Picture>): void {
    this.#isBusy = false;
    if (this.#isStopped) return;
    // If the error lasts, the frame that is due reports it.
    if (!(this.#isDue && outcome.error)) this.#show(outcome);
    if (this.#isDue || (this.#isLate && outcome.isStill === false)) this.request();
  }
}
