import {
  type AmbiguousWidth,
  type Capabilities,
  type Clock,
  type ColorDepth,
  detectCapabilities,
  type Environment,
  isMinttyWithoutConsole,
  type KittyFlagName,
  kittyFlags,
  type OutputStream,
  systemClock,
} from '@tessera/engine';
import type { InputGate } from './input-gate.js';
import type { MouseMode } from './instance.js';
import type { Policies } from './policies.js';

/** How keys that legacy terminals cannot tell apart, such as Shift+Enter, are asked for. */
export interface KittyKeyboardOptions {
  /** `'auto'` asks all terminals but those known to misread the request. @default 'auto' */
  readonly mode?: 'auto' | 'enabled' | 'disabled';
  /** The enhancements to ask for. @default ['disambiguateEscapeCodes', 'reportAlternateKeys'] */
  readonly flags?: readonly KittyFlagName[];
}

/** What one frame cost. */
export interface RenderMetrics {
  /** The milliseconds that layout, painting and the diff took. */
  readonly renderTime: number;
  /** The size of what was written. */
  readonly bytes: number;
}

/** The options of `render`. */
export interface RenderOptions {
  /** Where the app draws. @default process.stdout */
  readonly stdout?: NodeJS.WritableStream;
  /** Where keys come from. @default process.stdin, or the controlling terminal if that is a pipe */
  readonly stdin?: NodeJS.ReadableStream;
  /** Where errors go. @default process.stderr */
  readonly stderr?: NodeJS.WritableStream;
  /** Takes the whole window, and puts back what was there at exit. `useScreen` changes it later. @default false */
  readonly alternateScreen?: boolean;
  /** Whether the mouse is captured, which turns off the terminal's own selection and scrolling. @default 'auto' */
  readonly mouse?: MouseMode;
  /** Copies text to the clipboard as soon as it has been selected with the mouse. @default true */
  readonly copyOnSelect?: boolean;
  /** Ends the app on Ctrl+C, unless the focused element stops the key. @default true */
  readonly exitOnCtrlC?: boolean;
  /** Stops the process on Ctrl+Z, as a shell expects, unless the focused element stops the key. @default true */
  readonly suspendOnCtrlZ?: boolean;
  /** Keeps the console, and other writes to stdout and stderr, from breaking the frame. @default true */
  readonly patchConsole?: boolean;
  /** The most frames a second in a burst of updates. A key is always answered at once. @default 60 */
  readonly maxFps?: number;
  /** How much colour to use. @default detected, honouring `NO_COLOR` and `FORCE_COLOR` */
  readonly colorDepth?: ColorDepth;
  /** The columns that the terminal gives characters of ambiguous width. With 2, borders are ASCII. @default 1 */
  readonly ambiguousWidth?: AmbiguousWidth;
  /** Draws borders, arrows and other symbols with ASCII characters. @default whether `TESSERA_ASCII` is 1 */
  readonly asciiOnly?: boolean;
  /** Writes plain appended text instead of frames. @default whether `TESSERA_SCREEN_READER` or `INK_SCREEN_READER` is true */
  readonly isScreenReaderEnabled?: boolean;
  /** Has effects and other animations that ask `useReducedMotion` jump to their end. @default whether `TESSERA_REDUCED_MOTION` is 1 */
  readonly reducedMotion?: boolean;
  /** `false` writes only finished output and the last frame, as for a file. @default whether stdout is a terminal */
  readonly interactive?: boolean;
  /** Writes every frame in full, one after the other. @default false */
  readonly debug?: boolean;
  /** How modern keyboard protocols are asked for. */
  readonly kittyKeyboard?: KittyKeyboardOptions;
  /** The milliseconds after which a lone ESC is the Escape key. @default 40, or 150 over ssh */
  readonly escapeTimeout?: number;
  /** Called after each frame. */
  readonly onRender?: (metrics: RenderMetrics) => void;
  /** The source of time for frames, animations and timeouts. @default the system's */
  readonly clock?: Clock;
  /** The variables from which the terminal's abilities are detected. @default process.env */
  readonly env?: Environment;
  /** Accepted for Ink's sake. The root is always concurrent. */
  readonly concurrent?: boolean;
  /** Accepted for Ink's sake. Only changed cells are ever written. */
  readonly incrementalRendering?: boolean;
  /** @internal */
  readonly inputGate?: InputGate;
  /** The stream that `stdout` writes to, whose terminal's colours may be known. @internal */
  readonly sameTerminalAs?: OutputStream;
  /** Called when other output has been printed above the app, or may be while the terminal is lent out. @internal */
  readonly onOtherOutput?: () => void;
  /** Called when this app's components or handlers are about to run, perhaps in another app's task. @internal */
  readonly onTurn?: () => void;
}

export type ScreenKind = 'alternate' | 'inline' | 'plain' | 'debug' | 'reader' | 'teletype';

/** The options, with all that was left out decided. */
export interface Settings extends RenderOptions {
  readonly stdout: OutputStream;
  readonly stderr: OutputStream;
  readonly env: Environment;
  readonly clock: Clock;
  readonly capabilities: Capabilities;
  /** The screen that the app starts on. */
  readonly screen: ScreenKind;
  readonly isScreenReaderEnabled: boolean;
  readonly frameInterval: number;
  /** Kitty's flags to ask for, if any. */
  readonly keyboardFlags: number | undefined;
  /** Whether it draws on a descriptor of the process, so that the process's exit and signals concern it. */
  readonly ownsProcess: boolean;
  /** Whether it draws in a window that shows colours, but from which no keys can be read. */
  readonly lacksConsole: boolean;
  readonly policies?: Policies;
}

const isOn = (value: string | undefined): boolean => value === '1' || value === 'true';

export const isOfProcess = (stream: OutputStream): boolean => typeof (stream as { fd?: unknown }).fd === 'number';

export function checkChoice(name: string, value: unknown, choices: unknown[]): void {
  if (value !== undefined && !choices.includes(value)) {
    throw new TypeError(
      `${name} must be one of ${choices.map((each) => JSON.stringify(each)).join(', ')}, not ${JSON.stringify(value)}.`,
    );
  }
}

function chooseScreen(options: RenderOptions, isTerminal: boolean, isReader: boolean, env: Environment): ScreenKind {
  if (options.debug) return 'debug';
  if (isReader) return 'reader';
  if (!isTerminal) return 'plain';
  if (env.TERM === 'dumb') return 'teletype';
  return options.alternateScreen ? 'alternate' : 'inline';
}

export function resolveSettings(options: RenderOptions): Settings {
  checkChoice('The option colorDepth', options.colorDepth, ['truecolor', '256', '16', 'grey', 'none']);
  checkChoice('The option ambiguousWidth', options.ambiguousWidth, [1, 2]);
  checkChoice('The option mouse', options.mouse, [true, false, 'auto']);
  const { env = process.env, clock = systemClock, maxFps = 60, kittyKeyboard = {} } = options;
  const stdout: OutputStream = options.stdout ?? process.stdout;
  const isTerminal = options.interactive ?? Boolean(stdout.isTTY);
  const isScreenReaderEnabled =
    options.isScreenReaderEnabled ?? (isOn(env.TESSERA_SCREEN_READER) || isOn(env.INK_SCREEN_READER));
  const lacksConsole = isOfProcess(stdout) && isMinttyWithoutConsole(env);
  const capabilities = detectCapabilities(env, isTerminal || Boolean(stdout.isTTY) || lacksConsole, options.colorDepth);
  const { mode = 'auto', flags = ['disambiguateEscapeCodes', 'reportAlternateKeys'] } = kittyKeyboard;
  const asksForKeys = mode === 'enabled' || (mode === 'auto' && capabilities.keyboardProtocols);
  return {
    ...options,
    stdout,
    stderr: options.stderr ?? process.stderr,
    env,
    clock,
    capabilities,
    isScreenReaderEnabled,
    asciiOnly: options.asciiOnly ?? isOn(env.TESSERA_ASCII),
    reducedMotion: options.reducedMotion ?? isOn(env.TESSERA_REDUCED_MOTION),
    screen: chooseScreen(options, isTerminal, isScreenReaderEnabled, env),
    frameInterval: options.debug ? 0 : 1000 / (maxFps > 0 ? maxFps : 60),
    keyboardFlags: asksForKeys ? flags.reduce((sum, flag) => sum | kittyFlags[flag], 0) : undefined,
    ownsProcess: isOfProcess(stdout),
    lacksConsole,
  };
}

/** The names of the options that differ from an app's settings. */
export function changedOptions(settings: Settings, options: RenderOptions): string[] {
  const isData = (name: string): boolean => name === 'env' || name === 'kittyKeyboard';
  return (Object.keys(options) as (keyof RenderOptions)[]).filter((name) => {
    const [old, value] = [settings[name], options[name]];
    return value !== undefined && value !== old && !(isData(name) && JSON.stringify(value) === JSON.stringify(old));
  });
}

export const drawsFrames = ({ screen }: Settings): boolean => screen === 'alternate' || screen === 'inline';
