import { platform } from '@tessera/support';
import type { ColorDepth } from '../color/degrade.js';
import type { StyleSupport } from '../diff/encoder.js';

/** Environment variables, as in `process.env`. */
export type Environment = Readonly<Record<string, string | undefined>>;

/**
 * What a terminal does with rows that are too long for a narrower window.
 * - `none`: it cuts them off.
 * - `follows`: it wraps them, and the cursor stays on its character.
 * - `blanks-too`: the same, and a row counts as long as it has been since it was last erased whole (tmux).
 * - `pushes`: it wraps all but the cursor's row, and moves the cursor down for each, above it or not (xterm.js).
 * - `unknown`: it may wrap them or cut them off.
 */
export type Rewrap = 'none' | 'follows' | 'blanks-too' | 'pushes' | 'unknown';

export interface Capabilities extends StyleSupport {
  readonly synchronizedOutput: boolean;
  /** Whether it is safe to ask for kitty's keyboard protocol and modifyOtherKeys. */
  readonly keyboardProtocols: boolean;
  /** As far as the terminal has put its name in the environment. It is for an app that cannot ask. */
  readonly rewrap: Rewrap;
  readonly isRemote: boolean;
}

const MODERN_TERM = /kitty|ghostty|wezterm|alacritty|foot|contour|rio/;
const MODERN_PROGRAM = /^(iTerm\.app|WezTerm|ghostty|mintty|vscode|Hyper|Tabby)$/;
const XTERM_JS = /^(vscode|Hyper|Tabby)$/;
const BASIC_TERM = /^(linux|vt\d|ansi|cons)/;

function isModern({ TERM = '', TERM_PROGRAM = '', WT_SESSION, VTE_VERSION }: Environment): boolean {
  return (
    MODERN_TERM.test(TERM) || MODERN_PROGRAM.test(TERM_PROGRAM) || Boolean(WT_SESSION) || Number(VTE_VERSION) >= 5200
  );
}

function terminalDepth(env: Environment): ColorDepth {
  const { TERM = '', COLORTERM = '' } = env;
  if (/truecolor|24bit/i.test(COLORTERM) || /direct|truecolor/.test(TERM) || isModern(env)) return 'truecolor';
  if (TERM.includes('256')) return '256';
  if (/^vt\d|-m(ono)?$/.test(TERM)) return 'none';
  return TERM === '' && platform().name === 'windows' ? 'truecolor' : '16';
}

/** `FORCE_COLOR` comes first, then `NO_COLOR`, then what the terminal says of itself. */
export function detectColorDepth(env: Environment, isTerminal: boolean): ColorDepth {
  const { FORCE_COLOR, NO_COLOR, TERM } = env;
  const capable = isTerminal && TERM !== 'dumb';
  if (FORCE_COLOR === undefined) return NO_COLOR || !capable ? 'none' : terminalDepth(env);
  const levels: Record<string, ColorDepth | undefined> = {
    0: 'none',
    false: 'none',
    1: '16',
    2: '256',
    3: 'truecolor',
  };
  return levels[FORCE_COLOR] ?? (capable && terminalDepth(env) !== 'none' ? terminalDepth(env) : '16');
}

function namedRewrap(env: Environment): Rewrap {
  const { TERM = '', TERM_PROGRAM = '', TMUX, XTERM_VERSION, COLORTERM, KONSOLE_VERSION } = env;
  if (TMUX) return 'blanks-too';
  if (XTERM_JS.test(TERM_PROGRAM)) return 'pushes';
  if (XTERM_VERSION || /^(st|putty)\b/.test(TERM)) return 'none';
  if (isModern(env) || KONSOLE_VERSION || TERM_PROGRAM === 'Apple_Terminal') return 'follows';
  // The moves for an unknown terminal would go too far on an old one, whose backspace goes up from any row.
  return TERM.includes('256color') || COLORTERM ? 'unknown' : 'none';
}

/** What can be told of a terminal from the environment. Nothing waits for the terminal itself to answer. */
export function detectCapabilities(
  env: Environment,
  isTerminal: boolean,
  colorDepth = detectColorDepth(env, isTerminal),
): Capabilities {
  const { TERM = '', TERM_PROGRAM, TESSERA_SYNC, FORCE_HYPERLINK } = env;
  const capable = isTerminal && TERM !== 'dumb';
  // These print sequences that they do not know, or mistake them for others.
  const isTolerant = capable && !BASIC_TERM.test(TERM) && TERM_PROGRAM !== 'Apple_Terminal';
  return {
    colorDepth,
    styles: capable || colorDepth !== 'none',
    links: FORCE_HYPERLINK ? FORCE_HYPERLINK !== '0' : isTolerant,
    underlineStyles: isModern(env) || Boolean(env.TMUX),
    synchronizedOutput: TESSERA_SYNC ? TESSERA_SYNC !== '0' : isTolerant,
    keyboardProtocols: isTolerant,
    rewrap: namedRewrap(env),
    isRemote: Boolean(env.SSH_CONNECTION || env.SSH_TTY),
  };
}
