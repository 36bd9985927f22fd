import { type ColorScheme, stripControls, type TerminalColors } from '@tessera/react';
import type { Terminal as Xterm } from '@xterm/headless';
import { ExtraModes } from './extra-modes.js';
import { keepTabs } from './keep-tabs.js';
import { PlaceKeeper } from './place-keeper.js';

/** What a view hears from a screen. */
export interface ScreenListener {
  /** The cells, the cursor, the modes or the scroll position may have changed. */
  change?(): void;
  /** The terminal has something to say to the program. */
  reply?(data: string): void;
  title?(title: string): void;
  bell?(): void;
}

const [WHITE, BLACK] = ['#ffffff', '#000000'];
const [PALETTE, FOREGROUND, BACKGROUND] = [4, 10, 11];
const ASK_SCHEME = 996;

/** What a screen and its views share: xterm.js once it has loaded, with the parts that it leaves to its host. */
export class Emulator {
  xterm: Xterm | undefined;
  modes: ExtraModes | undefined;
  #keeper: PlaceKeeper | undefined;
  #scheme: ColorScheme = 'dark';
  #colors: TerminalColors | undefined;
  readonly #listeners = new Set<ScreenListener>();

  /** @param naturalRows The height of a view that the layout leaves free. */
  constructor(readonly naturalRows: number) {}

  listen(listener: ScreenListener): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  changed(): void {
    for (const listener of this.#listeners) listener.change?.();
  }

  attach(xterm: Xterm): void {
    this.xterm = xterm;
    this.#keeper = new PlaceKeeper(xterm);
    keepTabs(xterm);
    this.modes = new ExtraModes(xterm, (data) => this.#reply(data));
    xterm.onData((data) => this.#reply(data));
    xterm.onWriteParsed(() => this.changed());
    xterm.onTitleChange((title) => {
      for (const listener of this.#listeners) listener.title?.(stripControls(title));
    });
    xterm.onBell(() => {
      for (const listener of this.#listeners) listener.bell?.();
    });
    for (const code of [FOREGROUND, BACKGROUND]) {
      xterm.parser.registerOscHandler(code, (data) => {
        // Each further parameter stands for the next colour, so `10;?;?` asks for both.
        for (const [index, value] of data.split(';').entries()) if (value === '?') this.#reportDefault(code + index);
        return true;
      });
    }
    xterm.parser.registerOscHandler(PALETTE, (data) => {
      for (const [, index] of data.matchAll(/(?:^|;)(\d+);\?/g))
        this.#reportColor(`${PALETTE};${Number(index)}`, this.#colors?.palette[Number(index)]);
      return true;
    });
    xterm.parser.registerCsiHandler({ prefix: '?', final: 'n' }, ([question]) => {
      if (question === ASK_SCHEME) this.#reportScheme();
      return false;
    });
  }

  detach(): void {
    this.xterm?.dispose();
    this.xterm = this.modes = this.#keeper = undefined;
    this.changed();
  }

  resize(columns: number, rows: number): void {
    this.#keeper?.resize(columns, rows);
  }

  /** Takes the outer terminal's colours, which are the ones that the program's cells show in. */
  setColors(scheme: ColorScheme, colors: TerminalColors): void {
    // New colours come a moment after the new scheme, and a program that is told of it asks for them at once.
    const hasChanged = colors.background === undefined ? scheme !== this.#scheme : colors !== (this.#colors ?? colors);
    this.#scheme = scheme;
    this.#colors = colors;
    if (hasChanged && this.modes?.reportsScheme) this.#reportScheme();
  }

  #reportDefault(code: number): void {
    const isDark = this.#scheme === 'dark';
    if (code === FOREGROUND) this.#reportColor(code, this.#colors?.foreground ?? (isDark ? WHITE : BLACK));
    if (code === BACKGROUND) this.#reportColor(code, this.#colors?.background ?? (isDark ? BLACK : WHITE));
  }

  #reportColor(name: number | string, hex: string | undefined): void {
    const channels = hex?.match(/\w\w/g)?.map((channel) => channel + channel);
    if (channels) this.#reply(`\x1b]${name};rgb:${channels.join('/')}\x1b\\`);
  }

  #reportScheme(): void {
    this.#reply(`\x1b[?997;${this.#scheme === 'dark' ? 1 : 2}n`);
  }

  #reply(data: string): void {
    for (const listener of this.#listeners) listener.reply?.(data);
  }
}
