import {
  clipboardSequence,
  copyWithSystemTool,
  freeLayout,
  type InputEvent,
  layOut,
  stopProcess,
  Terminal,
  Ticker,
  Tree,
  windowSize,
} from '@tessera/engine';
import { createElement, type ReactNode } from 'react';
import type { Command } from '../hooks/use-command.js';
import { Detached } from '../hooks/use-detached-render.js';
import { ReactRoot } from '../host/react-root.js';
import { FocusManager } from '../services/focus/focus-manager.js';
import { focusOrder } from '../services/focus/focus-order.js';
import { Keyboard } from '../services/keyboard/keyboard.js';
import { Keymap } from '../services/keyboard/keymap.js';
import { Mouse } from '../services/mouse/mouse.js';
import { TextSelection } from '../services/selection/text-selection.js';
import { Store } from '../store.js';
import { sharesScreen } from './capture-output.js';
import { logTo } from './diagnostics.js';
import { Display } from './display.js';
import type { Instance } from './instance.js';
import { observeStates, observeTree } from './observe-tree.js';
import { drawsFrames, type Settings } from './options.js';
import { Demand } from './requested-modes.js';
import { isUrgent, routeInput, withoutStaleMoves } from './route-input.js';
import { type Runtime, RuntimeContext, registerRuntime } from './runtime.js';
import { Ending } from './shutdown.js';
import { Tenancy } from './terminal-session.js';
import { WindowState } from './window-state.js';

/** Measuring can change state, and so the layout again. A chain longer than this is left for the next frame. */
const MOST_SETTLE_ROUNDS = 10;
/** An app that never stops rendering must not keep `waitUntilRenderFlush` waiting for ever. */
const MOST_FLUSH_TURNS = 1000;

const DETACHED = createElement(Detached);

export interface App extends Instance {
  readonly ending: Ending;
  readonly tree: Tree;
}

/** Builds the parts of an app and joins them. All that they do is in their own modules. */
export function createApp(settings: Settings): App {
  const { stdout, clock, env } = settings;
  let commits = 0;
  const drainWaiters: (() => void)[] = [];
  const requestFrame = (): void => display.scheduler.request();

  const tree = new Tree({
    size: windowSize(stdout),
    fullHeight: settings.screen === 'alternate',
    ambiguousWidth: settings.ambiguousWidth,
    asciiOnly: settings.asciiOnly,
    onWarning: (message) => runtime.printError(`Tessera: ${message}\n`),
  });

  const terminal: Terminal = new Terminal({
    ...settings,
    stdin: settings.stdin,
    controllable: drawsFrames(settings),
    onInput,
    onDrained(): void {
      display.scheduler.resume();
      for (const resolve of drainWaiters.splice(0)) resolve();
    },
    onClosed: () => ending.closed(),
  });

  const display: Display = new Display(tree, terminal, settings, {
    settle,
    selection: () => selection?.shown,
    awaitsKeys: () => demand.wantsKeys && terminal.input.isTerminal,
    // An answer to the last frame would only hold up the end.
    drawn: (cursorRow) => (ending.hasBegun ? undefined : window.drawn(demand.capturesMouse ? cursorRow : undefined)),
    failed: (error) => ending.fail(error),
  });

  const root = new ReactRoot({ tree, committed }, (error, componentStack) => ending.fail(error, componentStack));
  const size = new Store(tree.size);
  const layout = new Store(0);
  const window = new WindowState(tree, terminal, env);
  const ticker = new Ticker(clock, asEvent);
  const focus = new FocusManager(() => focusOrder(tree, root.fiber), requestFrame);
  const keymap = new Keymap(focus, clock, asEvent);
  const selection = tree.fullHeight
    ? new TextSelection(tree, ticker, (text) => void (settings.copyOnSelect !== false && copy(text)))
    : undefined;
  const mouse = new Mouse(tree, clock, focus, selection);
  const demand = new Demand(terminal, settings, requestFrame, (captures) =>
    captures ? display.locate() : mouse.lose(),
  );
  const keyboard = new Keyboard(focus, keymap, {
    interrupt(): boolean {
      // Raw mode outlasts the listeners. Without any, Ctrl+C does what the terminal would have done, to children too.
      const isScript =
        settings.ownsProcess && !demand.wantsKeys && !demand.capturesMouse && process.platform !== 'win32';
      if (isScript) process.kill(0, 'SIGINT');
      else if (settings.exitOnCtrlC !== false) ending.exit();
      return isScript || ending.hasBegun;
    },
    stop(): boolean {
      const stops = settings.ownsProcess && settings.suspendOnCtrlZ !== false && process.platform !== 'win32';
      if (stops) queueMicrotask(stopProcess);
      return stops;
    },
  });
  tree.observer = observeTree(focus, demand);
  observeStates(focus, mouse);

  const tenancy = new Tenancy(terminal, display, settings, { resized });
  const ending: Ending = new Ending(tenancy, settings, {
    isBusy: () => root.isBehind || display.isDrawing,
    lastFrame,
    unmount,
    written,
  });

  const runtime: Runtime = {
    settings,
    tree,
    terminal,
    display,
    ticker,
    demand,
    focus,
    keymap,
    keyboard,
    mouse,
    selection,
    window,
    size,
    layout,
    requestFrame,
    copy,
    commands: new Store<readonly Command[]>([]),
    preserved: new Map(),
    detached: new Store<ReadonlyMap<string, ReactNode>>(new Map()),
    rootFiber: () => root.fiber,
    controls: {
      exit: ending.exit,
      waitUntilRenderFlush,
      suspendTerminal: tenancy.suspend,
      setMouse: (mode) => demand.setMouseMode(mode),
    },
    print: (text) => (ending.isOver ? void stdout.write(text) : display.print(text)),
    printError: (text) =>
      sharesScreen(settings.stderr, settings) ? runtime.print(text) : void settings.stderr.write(text),
  };
  registerRuntime(runtime);
  tenancy.take();
  const stopLogging = env.TESSERA_LOG ? logTo(env.TESSERA_LOG, (message) => tree.warn(message)) : undefined;

  function committed(): void {
    commits++;
    if (ending.isOver) return;
    guarded(() => display.commitFinished());
    requestFrame();
  }

  function guarded(work: () => void): void {
    try {
      work();
    } catch (error) {
      ending.fail(error);
    }
  }

  /** Runs handlers so that their updates are committed together, and their errors end the app cleanly. */
  function asEvent(work: () => void): void {
    guarded(() => root.discrete(work));
    if (tree.dirty) requestFrame();
  }

  function catchUp(): void {
    focus.settle();
    demand.settle();
    layOut(tree);
    const version = tree.layoutVersion + tree.styleVersion;
    if (layout.get() === version) return;
    layout.set(version);
    mouse.refresh();
  }

  function settle(callbacks?: (() => void)[]): void {
    if (callbacks) root.discrete(() => callbacks.map((callback) => callback()));
    for (let round = 0, seen = -1; seen !== commits && round < MOST_SETTLE_ROUNDS && !ending.crash; round++) {
      seen = commits;
      root.discrete(catchUp);
    }
  }

  function onInput(events: InputEvent[]): void {
    for (const event of withoutStaleMoves(events)) {
      if (ending.hasBegun) return;
      // Each key must find the focus where the last one has left it.
      if (focus.isUnsettled) guarded(settle);
      asEvent(() => routeInput(runtime, event));
    }
    if (events.some(isUrgent) && !ending.hasBegun) display.scheduler.flush();
  }

  function resized(): void {
    const next = windowSize(stdout);
    if (next.columns === tree.size.columns && next.rows === tree.size.rows) return;
    selection?.clear();
    display.resize(next);
    asEvent(() => size.set(next));
  }

  async function copy(text: string): Promise<boolean> {
    const sequence = drawsFrames(settings) && terminal.isHeld ? clipboardSequence(text) : undefined;
    if (sequence) terminal.writer.write(sequence);
    // Over ssh the system's tool would fill the clipboard of the wrong machine.
    const usesTool = settings.ownsProcess && !settings.capabilities.isRemote;
    return (usesTool && (await copyWithSystemTool(text, env))) || sequence !== undefined;
  }

  function written(): Promise<void> {
    return new Promise((resolve) => (terminal.writer.unconfirmed ? drainWaiters.push(resolve) : resolve()));
  }

  async function waitUntilRenderFlush(): Promise<void> {
    for (let turn = 0; turn < MOST_FLUSH_TURNS; turn++) {
      await new Promise(setImmediate);
      if (root.hasWork) continue;
      const seen = commits;
      display.scheduler.flush();
      await written();
      if (seen === commits && !root.hasWork && !(terminal.isHeld && display.scheduler.wanted && tree.dirty)) return;
    }
  }

  function lastFrame(): void {
    if (!root.isRendering) root.flush();
    if (ending.crash || display.isDrawing || display.isCleared) return;
    if (settings.screen === 'inline' && tree.portals.size > 0) {
      // This frame stays in the shell's history, where an overlay has no place.
      tree.portals.clear();
      display.invalidate();
    }
    if (settings.screen === 'inline' && tree.pictures) {
      // Pictures go with the app, so the history gets their fallbacks.
      tree.pictures.isOff = true;
      tree.damage.addAll();
    }
    display.draw();
  }

  function unmount(): void {
    keymap.dispose();
    selection?.stop();
    stopLogging?.();
    const release = (): void => {
      root.render(null);
      freeLayout(tree.root);
    };
    if (root.isRendering) queueMicrotask(release);
    else release();
  }

  function rerender(element: ReactNode): void {
    if (ending.hasBegun) return;
    const isFirst = commits === 0;
    root.render(createElement(RuntimeContext, { value: runtime }, element, DETACHED));
    if (root.isWorking || ending.crash) return;
    if (isFirst) display.scheduler.flush();
    else display.scheduler.resume();
  }

  return {
    ending,
    tree,
    rerender,
    unmount: ending.exit,
    cleanup: () => ending.exit(),
    waitUntilExit: ending.wait,
    waitUntilRenderFlush,
    clear: () => display.clear(),
  };
}
