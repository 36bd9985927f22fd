import { Terminal, Tree, windowSize, writeIfOpen } from '@tessera/engine';
import { createElement, type ReactNode } from 'react';
import { setOwner } from '../element/element-owner.js';
import { componentsOf } from '../host/fibers.js';
import type { Command } from '../services/keyboard/command.js';
import { Store } from '../store.js';
import { sharesScreen } from './capture-output.js';
import { ColorWatcher } from './color-watcher.js';
import { copyText } from './copy-text.js';
import { createServices, type Services } from './create-services.js';
import { Detached } from './detached.js';
import { appChannel, logTo } from './diagnostics.js';
import { Display } from './display.js';
import type { Instance, ScreenMode } from './instance.js';
import { observeStates, observeTree } from './observe-tree.js';
import { changedOptions, checkChoice, drawsFrames, type RenderOptions, type Settings } from './options.js';
import { RequestedModes } from './requested-modes.js';
import { routeInput } from './route-input.js';
import { type Runtime, RuntimeContext } from './runtime.js';
import { Shutdown } from './shutdown.js';
import { createSignalKeys } from './signal-keys.js';
import { TerminalSession } from './terminal-session.js';
import { UpdateLoop } from './update-loop.js';
import { WindowState } from './window-state.js';

const DETACHED = createElement(Detached);

/**
 * Builds an app's parts, in order, and joins them. A part is given the earlier parts that it uses, and callbacks for
 * what it needs of later ones. All that they do is in their own modules.
 */
export class App {
  readonly tree: Tree;
  readonly shutdown: Shutdown;
  readonly instance: Instance;
  readonly #settings: Settings;
  readonly #terminal: Terminal;
  readonly #display: Display;
  readonly #updates: UpdateLoop;
  readonly #services: Services;
  readonly #modes: RequestedModes;
  readonly #colors: ColorWatcher;
  readonly #session: TerminalSession;
  readonly #runtime: Runtime;
  readonly #stopLogging: (() => void) | undefined;
  #lastCopied: string | undefined;

  constructor(settings: Settings) {
    this.#settings = settings;
    this.tree = this.#createTree();
    this.#terminal = this.#createTerminal();
    this.#display = this.#createDisplay();
    this.#updates = this.#createUpdateLoop();
    this.#services = this.#createServices();
    this.#modes = new RequestedModes(this.#terminal, settings, this.#requestFrame, (captures) =>
      captures ? this.#display.invalidatePosition() : this.#services.mouse.pointerLost(),
    );
    this.#colors = new ColorWatcher(this.tree, this.#terminal, this.#display, this.#modes, settings);
    this.#session = new TerminalSession(this.#terminal, this.#display, settings, {
      resized: () => this.#resized(),
      acquired: () => this.#colors.doubt(),
    });
    this.shutdown = new Shutdown(this.#session, settings, {
      isBusy: () => this.#updates.isBusy,
      lastFrame: () => this.#drawLastFrame(),
      unmount: () => this.#unmount(),
    });
    this.#runtime = this.#createRuntime();
    this.instance = this.#createInstance();

    const { focus, mouse } = this.#services;
    this.tree.observer = observeTree(focus, this.#modes);
    observeStates(focus, mouse);
    setOwner(this.tree, this.#runtime);
    settings.inputGate?.connect({
      deliver: (events) => routeInput(events, this.#runtime, this.#updates, this.shutdown),
      discardPartial: () => this.#terminal.discardPartialInput(),
    });
    this.#session.acquire();
    const { TESSERA_LOG } = settings.env;
    this.#stopLogging = TESSERA_LOG
      ? logTo(TESSERA_LOG, (message) => this.#runtime.printError(`Tessera: ${message}\n`))
      : undefined;
    appChannel.publish(this);
  }

  /** The parts that an adapter builds on. */
  get parts(): { readonly runtime: Runtime; readonly updates: UpdateLoop } {
    return { runtime: this.#runtime, updates: this.#updates };
  }

  /** An element with all that this app's hooks need around it. */
  provide(element: ReactNode): ReactNode {
    const gate = this.#settings.ownsProcess ? null : this.#updates.root.actions.gate;
    return createElement(RuntimeContext, { value: this.#runtime }, gate, element, DETACHED);
  }

  readonly #requestFrame = (): void => this.#display.scheduler.request();
  readonly #copy = (text: string): Promise<boolean> => {
    this.#lastCopied = text;
    return copyText(text, this.#terminal, this.#settings);
  };

  /** An app that draws no frames has no other screen to go to. */
  readonly setScreen = (screen: ScreenMode): void => {
    checkChoice('The screen', screen ?? null, ['inline', 'alternate']);
    if (!drawsFrames(this.#settings) || this.shutdown.hasBegun) return;
    this.#runtime.screen.set(screen);
    this.#requestFrame();
  };

  /** Takes the options of a second `render` on the same stream, as far as a running app can. */
  changeOptions({ alternateScreen, mouse, ...others }: RenderOptions): void {
    if (alternateScreen !== undefined) this.setScreen(alternateScreen ? 'alternate' : 'inline');
    if (mouse !== undefined) this.#modes.setMouseMode(mouse);
    const ignored = changedOptions(this.#settings, others).join(', ');
    if (ignored !== '')
      this.tree.warn(`An app is already running on this stream, so render ignores ${ignored}. Unmount that app first.`);
  }

  #createTree(): Tree {
    const { stdout, screen, ambiguousWidth, asciiOnly, policies } = this.#settings;
    // A warning about misuse is for the developer, and of no help to the app's users.
    const warns = process.env.NODE_ENV !== 'production' && !policies?.isLenient;
    return new Tree({
      size: windowSize(stdout),
      fullHeight: screen === 'alternate',
      ambiguousWidth,
      asciiOnly,
      componentsOf,
      rules: policies?.rules,
      onWarning: warns ? (message) => this.#runtime.printError(`Tessera: ${message}\n`) : undefined,
    });
  }

  #createTerminal(): Terminal {
    const settings = this.#settings;
    return new Terminal({
      ...settings,
      stdin: settings.stdin,
      createInput: settings.policies?.createInput,
      controllable: drawsFrames(settings),
      onInput: (events) => routeInput(events, this.#runtime, this.#updates, this.shutdown),
      // They are for the next question.
      onLateInput: (events) => {
        if (this.shutdown.hasBegun) for (const event of events) settings.inputGate?.admit(event, events);
      },
      onDrained: () => this.#display.scheduler.resume(),
      onClosed: () => this.shutdown.closed(),
    });
  }

  #createDisplay(): Display {
    return new Display(this.tree, this.#terminal, this.#settings, {
      settle: (callbacks) => this.#updates.settle(callbacks),
      selection: () => this.#services.selection.shown,
      focused: () => this.#services.focus.node,
      awaitsKeys: () => this.#modes.wantsKeys && this.#terminal.input.isTerminal,
      drawn: (cursorRow) => {
        // An answer to the last frame would only hold up the end.
        if (!this.shutdown.hasBegun) this.#runtime.window.drawn(this.#modes.capturesMouse ? cursorRow : undefined);
      },
      failed: (error) => this.shutdown.fail(error),
    });
  }

  #createUpdateLoop(): UpdateLoop {
    return new UpdateLoop(this.tree, this.#display, {
      catchUp: () => this.#catchUp(),
      committed: () => {
        this.#followScreen();
        this.#display.commitFinished();
        this.#settings.policies?.committed();
      },
      fail: (error, componentStack) => this.shutdown.fail(error, componentStack),
      hasCrashed: () => this.shutdown.crash !== undefined,
      isOver: () => this.shutdown.isOver,
    });
  }

  #createServices(): Services {
    return createServices(this.tree, this.#settings, {
      signalKeys: createSignalKeys(this.#settings, {
        isListening: () => this.#modes.wantsKeys || this.#modes.capturesMouse,
        exit: () => this.shutdown.exit(),
        isExiting: () => this.shutdown.hasBegun,
      }),
      rootFiber: () => this.#updates.root.fiber,
      isRendering: () => this.#updates.root.isRendering,
      requestFrame: this.#requestFrame,
      asEvent: this.#updates.asEvent,
      copy: this.#copy,
    });
  }

  #createRuntime(): Runtime {
    const { tree, shutdown } = this;
    const settings = this.#settings;
    const print = (text: string): void =>
      shutdown.isOver ? void writeIfOpen(settings.stdout, text) : this.#display.print(text);
    return {
      ...this.#services,
      settings,
      tree,
      terminal: this.#terminal,
      display: this.#display,
      modes: this.#modes,
      window: new WindowState(tree, this.#terminal, this.#colors, settings.env),
      screen: new Store<ScreenMode>(tree.fullHeight ? 'alternate' : 'inline'),
      setScreen: this.setScreen,
      size: new Store(tree.size),
      layout: new Store(0),
      commands: new Store<readonly Command[]>([]),
      preserved: new Map(),
      detached: new Store<ReadonlyMap<string, ReactNode>>(new Map()),
      controls: {
        exit: shutdown.exit,
        waitUntilRenderFlush: this.#updates.waitUntilRenderFlush,
        suspendTerminal: this.#session.suspend,
        setMouse: (mode) => this.#modes.setMouseMode(mode),
      },
      exitSignal: shutdown.signal,
      rootFiber: () => this.#updates.root.fiber,
      flushUpdates: () => this.#updates.flushUpdates(),
      requestFrame: this.#requestFrame,
      copy: this.#copy,
      lastCopied: () => this.#lastCopied,
      print,
      printError: (text) =>
        sharesScreen(settings.stderr, settings) ? print(text) : void writeIfOpen(settings.stderr, text),
    };
  }

  #createInstance(): Instance {
    const { shutdown } = this;
    return {
      rerender: (element: ReactNode) => {
        if (!shutdown.hasBegun) this.#updates.render(this.provide(element));
      },
      unmount: shutdown.exit,
      cleanup: () => shutdown.exit(),
      waitUntilExit: shutdown.wait,
      waitUntilRenderFlush: this.#updates.waitUntilRenderFlush,
      clear: () => this.#display.clear(),
    };
  }

  #catchUp(): void {
    const { tree, focus, keyboard, modes, layout, mouse } = this.#runtime;
    this.#followScreen();
    focus.settle();
    keyboard.settle();
    modes.settle(tree.fullHeight);
    this.#display.layOut();
    const version = tree.layoutVersion + tree.styleVersion;
    if (layout.get() === version) return;
    layout.set(version);
    mouse.refresh();
  }

  /** Waiting for React means that what was rendered for one screen is never drawn on the other. */
  #followScreen(): void {
    const { tree, screen, selection, mouse, window, modes, display } = this.#runtime;
    const toAlternate = screen.get() === 'alternate';
    if (toAlternate === tree.fullHeight || this.shutdown.isOver) return;
    selection.stop();
    selection.clear();
    mouse.pointerLost();
    window.forgetOrigin();
    modes.invalidate();
    display.switchScreen(toAlternate);
  }

  #resized(): void {
    const { tree, settings, selection, display, size } = this.#runtime;
    const next = windowSize(settings.stdout);
    if (next.columns === tree.size.columns && next.rows === tree.size.rows) return;
    selection.clear();
    display.resize(next);
    this.#updates.asEvent(() => size.set(next));
  }

  /** A conversation that has begun in the scrollback ends there, so that the shell's history has all of it. */
  #drawLastFrame(): void {
    if (this.#display.scrollback.isIncomplete) this.#runtime.screen.set('inline');
    this.#updates.drawLastFrame();
  }

  #unmount(): void {
    this.#services.keymap.dispose();
    this.#services.keyboard.typing.dispose();
    this.#services.selection.stop();
    this.#colors.stop();
    this.#stopLogging?.();
    this.#updates.unmount();
    // Components that go ask for frames too, whose timer would outlive the app.
    this.#display.scheduler.cancel();
  }
}
