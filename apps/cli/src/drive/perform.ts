import type { Point } from 'tessera-tui';
import { internal as kit } from 'tessera-tui/testing';
import { type DrivenApp, Failure } from './driven-app.js';
import type { Step } from './steps.js';

// The pace of a person, in milliseconds on the app's clock. Widgets tell a bounce, a double click and a paste by it.
const BEFORE_STEP = 600;
const BETWEEN_KEYS = 200;
const BETWEEN_CHARACTERS = 60;
/** A longer text is typed in pieces, so that it takes no more reads than this between two Enters. */
const MAX_READS = 200;

const graphemes = new Intl.Segmenter();

/** A text as the reads that typing it makes. Each Enter is one of its own, as several lines at once would be a paste. */
function readsOf(text: string): string[] {
  return text.split(/(\r\n?|\n)/).flatMap((part, index) => {
    if (index % 2 === 1) return ['\r'];
    const characters = Array.from(graphemes.segment(part), ({ segment }) => segment);
    const size = Math.ceil(characters.length / MAX_READS);
    return characters.flatMap((_, at) => (at % size === 0 ? [characters.slice(at, at + size).join('')] : []));
  });
}

/** Does steps to an app. */
export class Performer {
  /** How many rows had scrolled off when the last input was sent. */
  #seenRows = 0;

  constructor(readonly app: DrivenApp) {}

  async perform(step: Step): Promise<void> {
    const { app } = this;
    if (step.verb === 'wait')
      return this.#await(() => this.#shows(step.text), `The screen does not show "${step.text}"`);
    if (step.verb === 'sleep') return app.pass(step.milliseconds);
    await app.pass(BEFORE_STEP);
    if (step.verb === 'press') await this.#send(step.keys.map(kit.encodeKey), BETWEEN_KEYS);
    else if (step.verb === 'type') await this.#send(readsOf(step.text), BETWEEN_CHARACTERS);
    else if (step.verb === 'paste') {
      await this.#awaitReader();
      await this.#send([kit.encodePaste(step.text, app.emulator.terminal.modes.bracketedPasteMode)], 0);
    } else if (step.verb === 'resize') {
      await this.#await(() => app.isRunning, 'There is nothing to resize');
      await app.resize(step.columns, step.rows);
    } else {
      const { x, y } = await this.#aim(step.text);
      const actions =
        step.verb === 'wheel'
          ? Array<'wheelUp' | 'wheelDown'>(Math.abs(step.notches)).fill(step.notches < 0 ? 'wheelUp' : 'wheelDown')
          : (['down', 'up'] as const);
      // The press alone may end the app.
      for (const action of actions) await app.input(kit.encodeMouse(action, x, y, {}));
    }
  }

  /** Lets the last step take effect. A script that asks for nothing more is given the time to finish. */
  async finish(last: Step | undefined): Promise<void> {
    const { app } = this;
    if (last?.verb === 'wait' || last?.verb === 'sleep') return;
    await app.pass(BEFORE_STEP);
    await app.until(() => app.readsKeys, { alsoInRealTime: false });
  }

  /** A text also counts if it has scrolled past, or was on the alternate screen as the app ended. */
  #shows(text: string): boolean {
    const { emulator, leftScreen } = this.app;
    const rows = [...emulator.scrollback(this.#seenRows), ...emulator.lines(), ...(leftScreen?.lines ?? [])];
    // Rows have lost their trailing blanks, which a text such as "Name: " needs.
    const blanks = / *$/.exec(text)?.[0] ?? '';
    return `${rows.join(`${blanks}\n`)}${blanks}`.includes(text);
  }

  async #await(holds: () => boolean | Promise<boolean>, complaint: string | (() => string)): Promise<void> {
    const { app } = this;
    if (await app.until(holds)) return;
    const when = app.isRunning ? ` after ${app.options.timeout / 1000} s` : ', and the app has ended';
    throw new Failure(`${typeof complaint === 'string' ? complaint : complaint()}${when}.`);
  }

  #awaitReader(): Promise<void> {
    return this.#await(() => this.app.isRunning && this.app.readsKeys, 'Nothing reads the keys');
  }

  async #send(reads: string[], gap: number): Promise<void> {
    const { app } = this;
    for (const [index, read] of reads.entries()) {
      if (index > 0) await app.pass(reads[index - 1] === '\r' ? BETWEEN_KEYS : gap);
      // Ctrl+C also reaches a program that reads nothing.
      if (read !== '\x03' || !app.isRunning) await this.#awaitReader();
      this.#seenRows = app.emulator.terminal.buffer.active.baseY;
      await app.input(read);
    }
  }

  /** Waits for a control of that name, a text or a cell such as `10,2`, and has the app capture the mouse. */
  async #aim(place: string): Promise<Point> {
    const { app } = this;
    const { emulator } = app;
    const [x, y] = /^(\d+),(\d+)$/.exec(place)?.slice(1).map(Number) ?? [];
    const cell = x < emulator.terminal.cols && y < emulator.terminal.rows ? { x, y } : undefined;
    let target: Point | string | undefined;
    await this.#await(
      async () => {
        const answer = await app.ask({ type: 'locate', name: place, cursorRow: emulator.cursor().y });
        target = answer?.target ?? emulator.find(place) ?? cell;
        return app.isRunning && typeof target === 'object';
      },
      () => (typeof target === 'string' ? target : `There is no "${place}" to point at`),
    );
    const isCaptured = (): boolean => emulator.terminal.modes.mouseTrackingMode !== 'none';
    if (!isCaptured()) await app.ask({ type: 'captureMouse' });
    if (!isCaptured()) throw new Failure('The app does not take the mouse.');
    this.#seenRows = emulator.terminal.buffer.active.baseY;
    return target as Point;
  }
}
