import {
  deriveTokens,
  noteColor,
  type OutputStream,
  type Reply,
  type ReportedColors,
  repaintAll,
  type Terminal,
  type TokenColors,
  type Tree,
  toHexString,
} from '@tessera/engine';
import { Store } from '../store.js';
import type { Display } from './display.js';
import type { Settings } from './options.js';
import type { RequestedModes } from './requested-modes.js';

/** The terminal's own colours, each as `#rrggbb`, as far as it has said them. */
export interface TerminalColors {
  readonly foreground: string | undefined;
  readonly background: string | undefined;
  /** Its sixteen colours, from black to bright white. */
  readonly palette: readonly (string | undefined)[];
  /** The default theme's tokens, which follow from those. Until the terminal answers they are safe on any background. */
  readonly tokens: TokenColors;
}

/** What the apps on one stream have learnt, so that each question of a script starts in the right colours. */
interface Memory {
  reported: ReportedColors;
  /** One that has left a question unanswered would hold up the end of each app that asks again. */
  state?: 'unanswered' | 'answered' | 'given';
}

const memories = new WeakMap<OutputStream, Memory>();

/** Has the apps on a stream start as if its terminal had just answered. */
export function rememberColors(stdout: OutputStream, reported: ReportedColors): void {
  memories.set(stdout, { reported, state: 'given' });
}

/** An app has to stay for the answer, so an inline one, which may be over at once, only asks after this many milliseconds. */
const INLINE_DELAY = 100;

/** Most terminals do not report a change, so a key has them asked again if the answer is this many milliseconds old. */
const STALE_AFTER = 5000;

const hexOf = (hex: number | undefined): string | undefined => (hex === undefined ? undefined : toHexString(hex));

/** Learns the terminal's colours, follows their changes, and keeps the default theme's tokens to match. */
export class ColorWatcher {
  readonly colors: Store<TerminalColors>;
  readonly #memory: Memory;
  #isFollowing = false;
  #isShared = false;
  #isDue: boolean;
  #askedAt = Number.POSITIVE_INFINITY;
  #cancelDelay: (() => void) | undefined;

  constructor(
    readonly tree: Tree,
    readonly terminal: Terminal,
    readonly display: Display,
    readonly modes: RequestedModes,
    readonly settings: Settings,
  ) {
    const stream = settings.sameTerminalAs ?? settings.stdout;
    this.#memory = memories.get(stream) ?? { reported: { palette: [] } };
    memories.set(stream, this.#memory);
    this.#isDue = this.#memory.state !== 'given';
    this.colors = new Store(this.#derive());
    tree.palette.adopt(this.reported, this.colors.get().tokens);
  }

  get reported(): ReportedColors {
    return this.#memory.reported;
  }

  /** Whether changes of the colours are followed. */
  get isFollowing(): boolean {
    return this.#isFollowing;
  }

  /** Asks now, if the terminal can answer, and says whether it did. */
  ask(): boolean {
    const { colorQuery } = this.terminal.identity.profile;
    if (!this.terminal.ask(colorQuery || this.settings.policies ? 'colors' : 'colorsAndPalette')) return false;
    this.#isDue = false;
    this.#askedAt = this.settings.clock.now();
    this.#memory.state ??= 'unanswered';
    return true;
  }

  /** The terminal has been another program's, which may have changed its colours. */
  doubt(): void {
    this.#isDue ||= this.#isFollowing && !this.terminal.queries.isSilent;
  }

  /** The question waits for the key's frame. An inline app is spared it, as its next key often ends it. */
  keyPressed(): void {
    if (!this.tree.fullHeight || this.reported.background === undefined || this.terminal.queries.isAsking) return;
    if (this.settings.clock.now() - this.#askedAt >= STALE_AFTER) this.doubt();
  }

  /** Asks after a frame that has used the default theme. An app that reads no keys does not, as it would take the shell's. */
  drawn(): void {
    const { tree, terminal, settings } = this;
    if (this.#isFollowing) {
      if (this.#isDue) this.ask();
      if (this.#isShared !== terminal.input.isShared) this.modes.invalidate();
      this.#isShared = terminal.input.isShared;
    } else if (tree.palette.tokensConsulted && terminal.input.isReading && this.#mayAsk) {
      if (tree.fullHeight || !this.#isDue) this.#follow();
      else this.#cancelDelay ??= settings.clock.setTimeout(() => this.#follow(), INLINE_DELAY, { keepsAlive: false });
    }
  }

  handleReply(reply: Reply): void {
    if (reply.kind === 'attributes') this.#memory.state = 'answered';
    else if (!noteColor(reply, this.reported)) return;
    // An answer may take several reads, and half of a new palette would flash.
    if (reply.kind === 'attributes' || !this.terminal.queries.isAsking) this.display.beforeFrame(this.#apply);
  }

  /** Takes colours from a test, whose app may read no keys and so no answers. */
  assume(reported: ReportedColors): void {
    this.#memory.reported = reported;
    if (!this.terminal.input.isReading) this.display.beforeFrame(this.#apply);
  }

  stop(): void {
    this.#cancelDelay?.();
    this.#cancelDelay = undefined;
  }

  get #mayAsk(): boolean {
    const { capabilities, policies } = this.settings;
    if (this.#memory.state === 'unanswered' || this.terminal.queries.isSilent) return false;
    return !policies && capabilities.colorDepth !== 'none' && this.terminal.identity.profile.colorQuery !== 'none';
  }

  #follow(): void {
    this.stop();
    if (this.#isFollowing || !this.terminal.isHeld) return;
    this.#isFollowing = true;
    // Some terminals report as soon as a mode is set. That then comes before the answer, which is waited for.
    this.modes.add('colors');
    this.modes.settle(this.tree.fullHeight);
    if (this.#isDue) this.ask();
  }

  #derive(): TerminalColors {
    const { reported } = this;
    return {
      foreground: hexOf(reported.foreground),
      background: hexOf(reported.background),
      palette: Array.from({ length: 16 }, (_, index) => hexOf(reported.palette[index])),
      tokens: deriveTokens(reported, this.settings.capabilities.colorDepth),
    };
  }

  readonly #apply = (): void => {
    const { foreground, background, palette } = this.colors.get();
    const { reported, tree } = this;
    const isSame =
      foreground === hexOf(reported.foreground) &&
      background === hexOf(reported.background) &&
      palette.every((color, index) => color === hexOf(reported.palette[index]));
    if (isSame) return;
    const colors = this.#derive();
    tree.palette.adopt(reported, colors.tokens);
    if (tree.palette.tokensConsulted || tree.palette.consulted) repaintAll(tree);
    this.colors.set(colors);
  };
}
