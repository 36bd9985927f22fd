import type { Terminal, Tree } from '@tessera/engine';
import {
  askTmux,
  choosePictureProtocol,
  type PictureProtocol,
  Pictures,
  TMUX,
  TMUX_SEQUENCE_BYTES,
  type TmuxFacts,
  type WindowSize,
} from '@tessera/engine';
import { Store } from '../store.js';
import type { Settings } from './options.js';

/** The most that one sixel sequence may hold. */
export interface SixelLimits {
  readonly colors?: number;
  /** In pixels. */
  readonly width?: number;
  readonly height?: number;
  readonly bytes?: number;
}

/** What a terminal has said of its graphics. */
export interface GraphicsSupport {
  /** Whether it has said that it draws sixels. */
  readonly hasSixel: boolean;
  /** The size of a cell in pixels, once it has said that. */
  readonly cellSize?: { readonly width: number; readonly height: number };
  /** The best protocol that is known to work now. It is left out where that is none. */
  readonly protocol?: Exclude<PictureProtocol, 'half-block'>;
  /** Those of its limits on sixels that are known. */
  readonly sixelLimits?: SixelLimits;
  /** Whether the output goes to tmux, for which kitty's sequences have to be wrapped. */
  readonly isInTmux?: boolean;
}

/** The least time between two looks at whether a pane of tmux shows, in milliseconds. */
const TMUX_INTERVAL = 1000;

/** Keeps an old value that is equal to the new one, as pictures are made anew when these change. */
const unlessSame = <Value>(old: Value, value: Value): Value =>
  JSON.stringify(old) === JSON.stringify(value) ? old : value;

/** The part of an app that only exists once it shows a picture. */
export class GraphicsState {
  readonly facts = new Store<GraphicsSupport>({ hasSixel: false });
  readonly pictures = new Pictures();
  #askedAt: WindowSize | undefined;
  #limitsAskedAt: WindowSize | undefined;
  #isWaiting = true;
  #users = 0;
  #tmux: TmuxFacts | undefined;
  #tmuxQuestions = 0;
  #cancelLook: (() => void) | undefined;

  constructor(
    readonly tree: Tree,
    readonly terminal: Terminal,
    readonly settings: Settings,
    readonly invalidate: () => void,
  ) {
    tree.pictures = this.pictures;
    // tmux does not say that it has dropped a picture, so each one that is sent is followed by a look.
    this.pictures.stored.onSend = () => this.#lookAtTmuxSoon();
    this.#publish();
  }

  /** Keeps the facts up to date until the result is called. */
  use(): () => void {
    // Unless a picture showed, nothing has kept an eye on tmux.
    if (this.#users++ === 0 && !this.#isWaiting) this.lookAtTmux();
    this.ask();
    return () => {
      if (--this.#users > 0) return;
      this.#cancelLook?.();
      this.#cancelLook = undefined;
    };
  }

  /** Asks once for each size of the window, since a new size may come from a new font or another terminal. */
  ask(): void {
    const { tree, terminal } = this;
    if (this.#askedAt === tree.size) return;
    if (!terminal.identity.profile.isBasic && terminal.ask('graphics', this.#answered)) this.#askedAt = tree.size;
    else this.#answered();
  }

  /** Takes in what the terminal has said, in time or late. */
  update(): void {
    const { tree, terminal } = this;
    // A terminal without sixels may take this question for the command to scroll.
    if (terminal.answers.hasSixel && this.#limitsAskedAt !== tree.size) {
      this.#limitsAskedAt = tree.size;
      if (terminal.ask('sixelLimits', () => this.#publish())) return;
    }
    this.#publish();
  }

  /** Finds out which terminal is around tmux now, and whether the pane shows in it. */
  lookAtTmux(): void {
    if (this.terminal.identity.profile !== TMUX) return;
    const question = ++this.#tmuxQuestions;
    void askTmux(this.settings.env).then((tmux) => {
      if (question !== this.#tmuxQuestions) return;
      if (tmux && this.#tmux && tmux.client !== this.#tmux.client) {
        this.pictures.stored.doubt();
        this.tree.damage.addAll();
        this.invalidate();
      }
      this.#tmux = tmux ?? this.#tmux;
      if (this.#tmux?.isHidden && this.#tmux.allowsPassthrough) this.#lookAtTmuxSoon();
      this.#publish();
    });
  }

  readonly #answered = (): void => {
    if (this.#isWaiting) this.lookAtTmux();
    else this.#lookAtTmuxSoon();
    this.#isWaiting = false;
    this.update();
  };

  #lookAtTmuxSoon(): void {
    if (this.#users === 0 || this.terminal.identity.profile !== TMUX) return;
    const look = (): void => {
      this.#cancelLook = undefined;
      this.lookAtTmux();
    };
    this.#cancelLook ??= this.settings.clock.setTimeout(look, TMUX_INTERVAL, { keepsAlive: false });
  }

  #publish(): void {
    const { identity, answers } = this.terminal;
    const [tmux, known, isInTmux] = [this.#tmux, this.facts.get(), identity.profile === TMUX];
    const { protocol } = choosePictureProtocol({
      env: this.settings.env,
      identity,
      answers,
      tmux,
      isWaiting: this.#isWaiting,
    });
    const bytes = isInTmux ? (tmux?.maxSequenceBytes ?? TMUX_SEQUENCE_BYTES) : undefined;
    const side = tmux?.outer.profile.sixelSide;
    const facts = {
      hasSixel: answers.hasSixel ?? false,
      cellSize: unlessSame(known.cellSize, answers.cellSize),
      protocol: protocol === 'half-block' ? undefined : protocol,
      sixelLimits: unlessSame(known.sixelLimits, {
        colors: answers.sixelColors,
        width: side,
        height: side,
        ...answers.sixelSize,
        bytes,
      }),
      isInTmux,
    };
    this.facts.set(unlessSame(known, facts));
  }
}
