import { runCommand } from '@tessera/support';
import { type Environment, identifyByEnvironment, identifyByName, type TerminalIdentity } from './identify.js';

/** What tmux says. Inside it, the environment only tells of the terminal in which its server once started. */
export interface TmuxFacts {
  /** The terminal around it now. */
  readonly outer: TerminalIdentity;
  /** Tells one attachment of a terminal from the next. */
  readonly client: string;
  readonly allowsPassthrough: boolean;
  /** Whether what is passed through now would be dropped, as nobody sees the pane. */
  readonly isHidden: boolean;
  readonly hasSixel: boolean;
  /** It drops a longer sequence. */
  readonly maxSequenceBytes: number;
  /** Whether it passes an app's OSC 52 on. */
  readonly setsClipboard: boolean;
  readonly hasExtendedKeys: boolean;
}

const FIELDS = [
  'allow-passthrough',
  'client_termname',
  'client_termtype',
  'client_termfeatures',
  'client_pid',
  'session_attached',
  'window_active_clients',
  'window_zoomed_flag',
  'pane_active',
  'input-buffer-size',
  'set-clipboard',
  'extended-keys',
] as const;

/** Before tmux 3.6 it cannot be changed. */
export const TMUX_SEQUENCE_BYTES = 2 ** 20;
const TIMEOUT = 1000;

export function readTmuxAnswer(answer: string): TmuxFacts {
  const values = answer.trimEnd().split('|');
  const field = (name: (typeof FIELDS)[number]): string => values[FIELDS.indexOf(name)] ?? '';
  const passthrough = field('allow-passthrough');
  const isCovered = field('window_zoomed_flag') === '1' && field('pane_active') === '0';
  const isOutOfSight = field('window_active_clients') === '0' || isCovered;
  const name = field('client_termtype');
  return {
    outer: /^[a-z]/i.test(name) ? identifyByName(name) : identifyByEnvironment({ TERM: field('client_termname') }),
    client: field('client_pid'),
    allowsPassthrough: /^(on|all|1)$/.test(passthrough),
    isHidden: field('session_attached') === '0' || (passthrough !== 'all' && isOutOfSight),
    hasSixel: field('client_termfeatures').split(',').includes('sixel'),
    maxSequenceBytes: Math.max(TMUX_SEQUENCE_BYTES, Number(field('input-buffer-size')) || 0),
    setsClipboard: field('set-clipboard') === 'on',
    hasExtendedKeys: /^(on|always|1)$/.test(field('extended-keys')),
  };
}

/** Asks the tmux server that the environment names about this pane. Over ssh there is none to ask. */
export async function askTmux(env: Environment): Promise<TmuxFacts | undefined> {
  if (!env.TMUX) return undefined;
  const pane = /^%\d+$/.test(env.TMUX_PANE ?? '') ? ['-t', env.TMUX_PANE as string] : [];
  const args = ['display-message', '-p', ...pane, FIELDS.map((name) => `#{${name}}`).join('|')];
  return runCommand('tmux', args, { env, signal: AbortSignal.timeout(TIMEOUT) }).then(readTmuxAnswer, () => undefined);
}
