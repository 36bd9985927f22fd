import { platform } from '@tessera/support';
import type { ColorDepth } from '../color/degrade.js';
import type { StyleSupport } from '../diff/encoder.js';
import { type Environment, identifyByEnvironment, namedTerminals, type TerminalIdentity } from './identify.js';
import type { Rewrap } from './known-terminals.js';

export type { Environment, Rewrap };

export interface Capabilities extends StyleSupport {
  /** The terminal that the environment names. `Terminal.identity` also knows what it has answered. */
  readonly identity: TerminalIdentity;
  readonly synchronizedOutput: boolean;
  /** Whether it is safe to ask for kitty's keyboard protocol and modifyOtherKeys. */
  readonly keyboardProtocols: boolean;
  /** As far as the terminal has put its name in the environment. It is for an app that cannot ask. */
  readonly rewrap: Rewrap;
  readonly isRemote: boolean;
}

type Depth = [depth: ColorDepth, reason: string];

function terminalDepth(env: Environment): Depth {
  const { TERM = '', COLORTERM = '' } = env;
  const named = namedTerminals(env).map(({ profile }) => profile);
  // What is started in a terminal with truecolor nearly always has it too, or makes up for it.
  const rich = named.find(({ colors }) => colors === 'truecolor');
  let reason = rich && `${rich.name} has it`;
  if (/truecolor|24bit/i.test(COLORTERM)) reason = `COLORTERM=${COLORTERM}`;
  else if (/direct|truecolor/.test(TERM)) reason = `TERM=${TERM}`;
  if (reason) return named[0]?.colors === '256' ? ['256', `${named[0].name} may misread RGB`] : ['truecolor', reason];
  if (TERM === '' && platform().name === 'windows') return ['truecolor', "Windows' console has it"];
  return [TERM.includes('256') ? '256' : /^vt\d|-m(ono)?$/.test(TERM) ? 'none' : '16', `TERM=${TERM}`];
}

const FORCED_DEPTHS = new Map<string, ColorDepth>([
  ['0', 'none'],
  ['false', 'none'],
  ['1', '16'],
  ['2', '256'],
  ['3', 'truecolor'],
]);

/** `FORCE_COLOR` comes first, then `NO_COLOR`, then what the terminal says of itself. */
export function explainColorDepth(env: Environment, isTerminal: boolean): Depth {
  const { FORCE_COLOR, NO_COLOR, TERM } = env;
  const own: Depth = !isTerminal
    ? ['none', 'the output is no terminal']
    : TERM === 'dumb'
      ? ['none', 'TERM=dumb']
      : terminalDepth(env);
  if (FORCE_COLOR === undefined) return NO_COLOR ? ['none', 'NO_COLOR is set'] : own;
  return [FORCED_DEPTHS.get(FORCE_COLOR) ?? (own[0] === 'none' ? '16' : own[0]), `FORCE_COLOR=${FORCE_COLOR}`];
}

export const detectColorDepth = (env: Environment, isTerminal: boolean): ColorDepth =>
  explainColorDepth(env, isTerminal)[0];

/** What can be told of a terminal from the environment. Nothing waits for the terminal itself to answer. */
export function detectCapabilities(
  env: Environment,
  isTerminal: boolean,
  colorDepth = detectColorDepth(env, isTerminal),
): Capabilities {
  const { TERM = '', COLORTERM, TESSERA_SYNC, FORCE_HYPERLINK } = env;
  const identity = identifyByEnvironment(env);
  const { profile } = identity;
  const capable = isTerminal && TERM !== 'dumb';
  const isTolerant = capable && !profile.isBasic;
  return {
    identity,
    colorDepth,
    styles: capable || colorDepth !== 'none',
    links: FORCE_HYPERLINK ? FORCE_HYPERLINK !== '0' : isTolerant && profile.links !== false,
    italics: profile.italics,
    linkIds: capable,
    maxStringBytes: profile.maxStringBytes,
    underlineStyles: Boolean(profile.underlineStyles),
    synchronizedOutput: TESSERA_SYNC ? TESSERA_SYNC !== '0' : isTolerant,
    keyboardProtocols: isTolerant && profile.keyboardProtocols !== false,
    // The moves for an unknown terminal would go too far on an old one, whose backspace goes up from any row.
    rewrap: profile.rewrap ?? (TERM.includes('256color') || COLORTERM ? 'unknown' : 'none'),
    isRemote: Boolean(env.SSH_CONNECTION || env.SSH_TTY),
  };
}
