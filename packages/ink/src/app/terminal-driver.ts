import type { RenderOptions } from '@tessera/react';
import chalk from 'chalk';
import { paintedLines, type Runtime, type Screen, type Sink, type TreeNode } from '../core.js';
import { InkRules } from '../elements/rules.js';
import { chalkDepth, terminated } from '../output/lines.js';
import { ENTER_ALTERNATE, LEAVE_ALTERNATE } from '../output/sequences.js';
import { TERMINAL } from '../text/coded-text.js';
import type { Driver, DriverHost } from './driver.js';
import type { Settings } from './settings.js';

const SAVES_CURSOR = /^\x1b(?:7|\[s)/;
const RESTORES_CURSOR = /\x1b(?:8|\[u)$/;
/** Questions to the terminal, and kitty's commands for pictures. */
const SHOWS_NO_TEXT = /^(?:\x1b\[[>?]?[\d;]*[cnt]|\x1b_[^\x1b]*\x1b\\)+$/;

/** For a real terminal: the engine's own screens, which send only what has changed and spare the scrollback. */
export class TerminalDriver implements Driver {
  readonly rules = new InkRules(TERMINAL);
  readonly options: RenderOptions;
  #isDrawnOver = false;

  constructor(
    readonly settings: Settings,
    readonly host: DriverHost,
  ) {
    const { stdout, stderr, patchConsole, alternateScreen, onRender, frameInterval } = settings;
    this.options = {
      stdout,
      stderr,
      patchConsole,
      alternateScreen,
      onRender,
      maxFps: 1000 / Math.max(1, frameInterval),
      colorDepth: chalk.level > 0 && !process.env.NO_COLOR ? chalkDepth() : undefined,
    };
  }

  get #runtime(): Runtime {
    return this.host.app().parts.runtime;
  }

  /**
   * On its alternate screen Ink shows finished and printed output above the app, and the end of an app that is too tall.
   * That is how the inline screen works, so the first of these moves the app to an inline screen inside the alternate one.
   */
  adaptScreen(screen: Screen, sink: Sink): Screen {
    const { alternateScreen } = this.settings;
    let [flows, isInside] = [false, false];
    const flow = (): void => {
      if (!alternateScreen || flows || this.host.app().shutdown.hasBegun) return;
      flows = true;
      this.#runtime.setScreen('inline');
    };
    const own: Partial<Screen> = {
      open: () => {
        isInside = flows;
        if (isInside) sink(`${ENTER_ALTERNATE}\x1b[H\x1b[2J`);
        screen.open();
        this.host.modes.setActive(true);
      },
      close: (forGood) => {
        this.host.modes.setActive(false);
        screen.close(forGood);
        if (isInside) sink(LEAVE_ALTERNATE);
      },
      draw: (marks) => {
        const { tree } = this.#runtime;
        if (tree.height > tree.size.rows) flow();
        screen.draw(marks);
      },
      commit(node): void {
        flow();
        screen.commit(node);
      },
      print(text): void {
        flow();
        screen.print(text);
      },
    };
    return new Proxy(screen, {
      get(target, name: keyof Screen): unknown {
        const value = own[name] ?? target[name];
        return typeof value === 'function' ? value.bind(target) : value;
      },
    });
  }

  /** Packages draw pictures over the frame: they save the cursor, move up from below the app, and restore the cursor. */
  passesThrough(text: string): boolean {
    if (!this.#isDrawnOver && SAVES_CURSOR.test(text)) {
      this.#runtime.display.scheduler.flush();
      this.#isDrawnOver = true;
      // One that never restores it must not keep later output from its place.
      queueMicrotask(() => (this.#isDrawnOver = false));
    }
    const passes = this.#isDrawnOver || SHOWS_NO_TEXT.test(text);
    if (RESTORES_CURSOR.test(text)) this.#isDrawnOver = false;
    return passes;
  }

  start(): void {}

  committed(): void {
    this.rules.finished.take(this.#runtime.tree, this.#finish);
  }

  answerKeys(): void {
    const { parts, shutdown } = this.host.app();
    if (shutdown.hasBegun) return;
    // The end of an event commits what is urgent.
    parts.updates.asEvent(() => {});
    parts.runtime.display.scheduler.flush();
  }

  send(sequence: string): void {
    this.#runtime.terminal.writer.write(sequence);
  }

  readonly write = (text: string): void => {
    if (!this.host.app().shutdown.isOver) this.#runtime.print(text);
  };

  readonly writeError = (text: string): void => {
    if (!this.host.app().shutdown.isOver) this.#runtime.printError(text);
  };

  clear(): void {
    this.host.app().instance.clear();
  }

  flush(): Promise<void> {
    return this.host.app().instance.waitUntilRenderFlush();
  }

  /** An error on the alternate screen would go with it, so the engine shows it afterwards if nobody waits for it. */
  end(error: Error | undefined): void {
    this.host.app().shutdown.exit(this.settings.alternateScreen ? error : undefined);
  }

  /** Rows that are wider than the window are left to the terminal to wrap, as none of them may be lost. */
  readonly #finish = (sheet: TreeNode): void => {
    const { display, tree, settings } = this.#runtime;
    if (sheet.inkRight <= tree.size.columns) display.commit([sheet]);
    else display.print(terminated(paintedLines(settings.capabilities).finished(sheet)));
  };
}
