import type { Terminal, Ticker, Tree, TreeNode, WindowSize } from '@tessera/engine';
import { createContext, type ReactNode, use } from 'react';
import type { Command } from '../hooks/use-command.js';
import type { Fiber } from '../host/fibers.js';
import type { FocusManager } from '../services/focus/focus-manager.js';
import type { Keyboard } from '../services/keyboard/keyboard.js';
import type { Keymap } from '../services/keyboard/keymap.js';
import type { Mouse } from '../services/mouse/mouse.js';
import type { TextSelection } from '../services/selection/text-selection.js';
import type { Store } from '../store.js';
import type { Display } from './display.js';
import type { AppProps } from './instance.js';
import type { Settings } from './options.js';
import type { Demand } from './requested-modes.js';
import type { WindowState } from './window-state.js';

/** The parts of one running app, as its hooks and elements reach them. */
export interface Runtime {
  readonly settings: Settings;
  readonly tree: Tree;
  readonly terminal: Terminal;
  readonly display: Display;
  readonly ticker: Ticker;
  readonly demand: Demand;
  readonly focus: FocusManager;
  readonly keymap: Keymap;
  readonly keyboard: Keyboard;
  readonly mouse: Mouse;
  /** Only the alternate screen has one. */
  readonly selection: TextSelection | undefined;
  readonly window: WindowState;
  readonly size: Store<WindowSize>;
  /** Changes after each layout, scroll or restyle. */
  readonly layout: Store<number>;
  readonly commands: Store<readonly Command[]>;
  readonly preserved: Map<string, Store<unknown>>;
  readonly detached: Store<ReadonlyMap<string, ReactNode>>;
  readonly controls: AppProps;
  rootFiber(): Fiber;
  requestFrame(): void;
  /** Shows text above the app, or writes it plainly once the app has ended. */
  print(text: string): void;
  printError(text: string): void;
  copy(text: string): Promise<boolean>;
}

export const RuntimeContext = createContext<Runtime | undefined>(undefined);

export function useRuntime(): Runtime {
  const runtime = use(RuntimeContext);
  if (runtime === undefined)
    throw new Error("Tessera's hooks only work in a component that Tessera's `render` has mounted.");
  return runtime;
}

const runtimes = new WeakMap<Tree, Runtime>();

export const registerRuntime = (runtime: Runtime): void => void runtimes.set(runtime.tree, runtime);
export const runtimeOf = (node: TreeNode): Runtime => runtimes.get(node.tree) as Runtime;
