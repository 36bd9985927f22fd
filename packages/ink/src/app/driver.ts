import type { RenderOptions } from '@tessera/react';
import type { App, Screen, Sink } from '../core.js';
import type { InkRules } from '../elements/rules.js';
import type { KeyboardModes } from '../input/keyboard-modes.js';

/** What a driver needs of the app that it draws. The engine's app is only there once the driver has been asked for it. */
export interface DriverHost {
  app(): App;
  readonly modes: KeyboardModes;
}

/** How an app's frames reach its stream: as changed cells, or as strings. */
export interface Driver {
  readonly rules: InkRules;
  /** The options that the engine's app is made with. */
  readonly options: RenderOptions;
  adaptScreen(screen: Screen, sink: Sink): Screen;
  passesThrough?(text: string): boolean;
  /** The engine's app has been made, and nothing has been rendered yet. */
  start(): void;
  committed(): void;
  /** Keys have been handled. */
  answerKeys(): void;
  /** Writes a sequence that shows nothing. */
  send(sequence: string): void;
  readonly write: (text: string) => void;
  readonly writeError: (text: string) => void;
  clear(): void;
  /** Resolves when the latest commit has been drawn and written. */
  flush(): Promise<void>;
  /** Leaves the last frame, and unmounts the components. */
  end(error: Error | undefined): void;
  /** Resolves when all that `end` wrote has gone out. */
  readonly written?: Promise<void>;
}
