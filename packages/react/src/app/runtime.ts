import type { Terminal, Tree, WindowSize } from '@tessera/engine';
import { createContext, type ReactNode, use } from 'react';
import type { Fiber } from '../host/fibers.js';
import type { Command } from '../services/keyboard/command.js';
import type { Store } from '../store.js';
import type { Services } from './create-services.js';
import type { Display } from './display.js';
import type { AppProps, ScreenMode } from './instance.js';
import type { Settings } from './options.js';
import type { RequestedModes } from './requested-modes.js';
import type { WindowState } from './window-state.js';

/** The parts of one running app, as its hooks and elements reach them. */
export interface Runtime extends Services {
  readonly settings: Settings;
  readonly tree: Tree;
  readonly terminal: Terminal;
  readonly display: Display;
  readonly modes: RequestedModes;
  readonly window: WindowState;
  /** The screen that components render for. The terminal follows when they have. */
  readonly screen: Store<ScreenMode>;
  readonly size: Store<WindowSize>;
  /** Changes after each layout, scroll or restyle. */
  readonly layout: Store<number>;
  readonly commands: Store<readonly Command[]>;
  readonly preserved: Map<string, Store<unknown>>;
  readonly detached: Store<ReadonlyMap<string, ReactNode>>;
  readonly controls: AppProps;
  readonly exitSignal: AbortSignal;
  rootFiber(): Fiber;
  readonly flushUpdates: () => void;
  requestFrame(): void;
  setScreen(screen: ScreenMode): void;
  /** Shows text above the app, or writes it plainly once the app has ended. */
  print(text: string): void;
  printError(text: string): void;
  copy(text: string): Promise<boolean>;
  lastCopied(): string | undefined;
}

export const RuntimeContext = createContext<Runtime | undefined>(undefined);

export function useRuntime(): Runtime {
  const runtime = use(RuntimeContext);
  if (runtime === undefined)
    throw new Error("Tessera's hooks only work in a component that Tessera's `render` has mounted.");
  return runtime;
}
