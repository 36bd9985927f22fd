import type { Environment, TerminalGraphics } from '@tessera/react';
import { runCommand } from '@tessera/support';

const PROTOCOLS = ['kitty', 'iterm2', 'sixel', 'half-block'] as const;

/** How a picture reaches the terminal. */
export type ImageProtocol = (typeof PROTOCOLS)[number];

/** These have Unicode placeholders. Others that speak kitty's protocol do not. */
const HAS_PLACEHOLDERS = /kitty|ghostty/i;
const HAS_INLINE_IMAGES = /^(iTerm\.app|WezTerm|mintty)$/;
const MULTIPLEXER = /^(screen|tmux)/;

/** What tmux is asked: whether it passes sequences on, and which terminal is around it now. */
const TMUX_FORMAT = '#{allow-passthrough} #{client_termname} #{client_termfeatures}';

let tmuxAnswers: WeakMap<Environment, Promise<string>> | undefined;

/** Inside tmux, the environment only tells of the terminal in which its server once started. */
export function askTmux(env: Environment): Promise<string> {
  const ask = (): Promise<string> =>
    runCommand('tmux', ['display-message', '-p', TMUX_FORMAT], { env, signal: AbortSignal.timeout(1000) });
  tmuxAnswers ??= new WeakMap();
  const answer = tmuxAnswers.get(env) ?? ask().catch(() => '');
  tmuxAnswers.set(env, answer);
  return answer;
}

/** The best protocol that is known to work. `tmux` is the answer of `askTmux`. */
export function detectProtocol(
  { env, hasSixel, cellSize }: Pick<TerminalGraphics, 'env' | 'hasSixel' | 'cellSize'>,
  tmux = '',
): ImageProtocol {
  const { TERM = '', TERM_PROGRAM = '', LC_TERMINAL, TESSERA_IMAGES } = env;
  const chosen = PROTOCOLS.find((name) => name === TESSERA_IMAGES);
  if (chosen) return chosen;
  // Sixels are not scaled, so without the size of a cell they would miss their box.
  const otherwise = hasSixel && cellSize ? 'sixel' : 'half-block';
  if (env.TMUX) {
    const [passthrough, outer = '', features = ''] = tmux.trim().split(' ');
    if (/^(on|all|1)$/.test(passthrough) && HAS_PLACEHOLDERS.test(outer)) return 'kitty';
    return features.split(',').includes('sixel') ? otherwise : 'half-block';
  }
  if (MULTIPLEXER.test(TERM) || env.ZELLIJ) return 'half-block';
  if (HAS_PLACEHOLDERS.test(TERM) || TERM_PROGRAM === 'ghostty') return 'kitty';
  if (HAS_INLINE_IMAGES.test(TERM_PROGRAM) || (LC_TERMINAL === 'iTerm2' && !TERM_PROGRAM)) return 'iterm2';
  return otherwise;
}
