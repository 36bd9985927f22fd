import { brightness, type Environment, type ModeValues, type Reply, type Terminal, type Tree } from '@tessera/engine';
import { Store } from '../store.js';
import type { ColorWatcher } from './color-watcher.js';
import type { GraphicsState } from './graphics-state.js';

/** Whether the terminal's background is light or dark. */
export type ColorScheme = 'light' | 'dark';

/** Some terminals say which of their sixteen colours the background is. Only 7 and 15 are light. */
const guessScheme = ({ COLORFGBG = '' }: Environment): ColorScheme => (/;(7|15)$/.test(COLORFGBG) ? 'light' : 'dark');

const schemeOf = (background: number): ColorScheme => (brightness(background) > 127 ? 'light' : 'dark');

/** What is known of the terminal's window: its focus, its colours, its title and its cursor. */
export class WindowState {
  readonly isFocused = new Store(true);
  readonly scheme: Store<ColorScheme>;
  graphics: GraphicsState | undefined;
  #inlineOrigin: number | undefined;
  #knowsColors = false;
  /** For each unanswered question about the cursor, the row of the app that it was on. */
  readonly #cursorRows: number[] = [];
  readonly #pushed: { name: keyof ModeValues; value: ModeValues[keyof ModeValues] }[] = [];

  constructor(
    readonly tree: Tree,
    readonly terminal: Terminal,
    readonly colors: ColorWatcher,
    env: Environment,
  ) {
    const { background } = colors.reported;
    this.scheme = new Store(background === undefined ? guessScheme(env) : schemeOf(background));
    if (background === undefined && this.scheme.get() === 'light')
      Object.assign(tree.palette, { foreground: 0x000000, background: 0xffffff });
  }

  /** The row of the terminal's screen that is the app's first. Inline, it is only known once the terminal has said. */
  get origin(): number | undefined {
    return this.tree.fullHeight ? 0 : this.#inlineOrigin;
  }

  forgetOrigin(): void {
    this.#inlineOrigin = undefined;
  }

  /** Asks for the terminal's default colours, the first time that they are needed. */
  needColors(): void {
    this.#knowsColors ||= this.colors.ask();
  }

  /** Asks what a frame has made worth knowing. `cursorRow` is given if the app's place on the screen is needed. */
  drawn(cursorRow: number | undefined): void {
    if (cursorRow !== undefined && this.terminal.ask('cursor')) this.#cursorRows.push(cursorRow);
    // An app that reads no keys is not put into raw mode for the sake of a blend.
    if (this.tree.palette.consulted && this.terminal.input.isReading) this.needColors();
    this.colors.drawn();
  }

  focusChanged(focused: boolean): void {
    if (focused && !this.isFocused.get() && (this.#knowsColors || this.colors.isFollowing)) this.colors.ask();
    if (focused) this.graphics?.lookAtTmux();
    this.isFocused.set(focused);
  }

  handleReply(reply: Reply): void {
    const { palette, damage } = this.tree;
    if (reply.kind === 'attributes') this.graphics?.update();
    this.colors.handleReply(reply);
    if (reply.kind === 'scheme') this.colors.ask();
    else if (reply.kind === 'cursor' && this.#cursorRows.length > 0)
      this.#inlineOrigin = reply.row - (this.#cursorRows.shift() as number);
    else if (reply.kind === 'foreground' || reply.kind === 'background') {
      if (palette.consulted && palette[reply.kind] !== reply.hex) damage.addAll();
      palette[reply.kind] = reply.hex;
      if (reply.kind === 'background') this.scheme.set(schemeOf(reply.hex));
    }
  }

  /** Sets a mode until the result is called. Then the value before it returns. */
  pushMode<Name extends keyof ModeValues>(name: Name, value: ModeValues[Name]): () => void {
    const entry = { name, value };
    const show = (): void =>
      this.terminal.setMode<keyof ModeValues>(name, this.#pushed.findLast((each) => each.name === name)?.value);
    this.#pushed.push(entry);
    show();
    return () => {
      this.#pushed.splice(this.#pushed.indexOf(entry), 1);
      // A value that changes is taken back and set again in one commit.
      queueMicrotask(show);
    };
  }
}
