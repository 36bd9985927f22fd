import { WriteStream } from 'node:tty';
import type { OutputStream } from '../core.js';
import type { RenderOptions } from './options.js';

/** The options, with all that was left out decided. */
export interface Settings extends RenderOptions {
  readonly stdout: OutputStream;
  readonly stderr: OutputStream;
  readonly exitOnCtrlC: boolean;
  readonly patchConsole: boolean;
  readonly interactive: boolean;
  readonly alternateScreen: boolean;
  readonly isScreenReaderEnabled: boolean;
  /** The least milliseconds from one frame to the next. */
  readonly frameInterval: number;
  /** Whether frames go to a real terminal as changed cells, and not to some stream as strings. */
  readonly drawsCells: boolean;
}

const isSet = (value: string | undefined): boolean => value !== undefined && value !== '0' && value !== 'false';

export function decideSettings(options: RenderOptions): Settings {
  const { env } = process;
  const { stderr = process.stderr, exitOnCtrlC = true, patchConsole = true, maxFps = 30, debug } = options;
  const stdout: OutputStream = options.stdout ?? process.stdout;
  const isTerminal = Boolean(stdout.isTTY);
  const interactive = options.interactive ?? (isTerminal && !isSet(env.CI) && !isSet(env.CONTINUOUS_INTEGRATION));
  const isScreenReaderEnabled = options.isScreenReaderEnabled ?? env.INK_SCREEN_READER === 'true';
  const writesEveryCommit = Boolean(debug) || isScreenReaderEnabled;
  return {
    ...options,
    stdout,
    stderr,
    exitOnCtrlC,
    patchConsole,
    interactive,
    isScreenReaderEnabled,
    alternateScreen: Boolean(options.alternateScreen) && interactive && isTerminal,
    frameInterval: writesEveryCommit || !(maxFps > 0) ? 0 : Math.max(1, Math.ceil(1000 / maxFps)),
    drawsCells: interactive && !writesEveryCommit && stdout instanceof WriteStream,
  };
}
