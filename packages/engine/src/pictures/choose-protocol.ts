import type { Answers } from '../terminal/answers.js';
import type { TmuxFacts } from '../terminal/ask-tmux.js';
import { type Environment, isAtLeast, type TerminalIdentity } from '../terminal/identify.js';
import { TMUX } from '../terminal/known-terminals.js';

const PROTOCOLS = ['kitty', 'iterm2', 'sixel', 'half-block'] as const;

export type PictureProtocol = (typeof PROTOCOLS)[number];

export interface PictureEvidence {
  readonly env: Environment;
  readonly identity: TerminalIdentity;
  readonly answers: Answers;
  readonly tmux?: TmuxFacts;
  /** Whether the terminal's first answer is still to come. */
  readonly isWaiting?: boolean;
}

export interface ProtocolChoice {
  readonly protocol: PictureProtocol;
  readonly reason: string;
}

const halfBlocks = (reason: string): ProtocolChoice => ({ protocol: 'half-block', reason });

function ownProtocol(identity: TerminalIdentity): ProtocolChoice | undefined {
  const { name, pictures, picturesSince } = identity.profile;
  if (pictures === undefined) return undefined;
  if (pictures === 'none') return halfBlocks(`${name} is not known to show pictures`);
  if (picturesSince && identity.version && !isAtLeast(identity, picturesSince))
    return halfBlocks(`${name} has Unicode placeholders only from ${picturesSince} on`);
  return { protocol: pictures, reason: `${name} is known to have it` };
}

function sixelIfReported({ hasSixel, cellSize }: Answers): ProtocolChoice {
  if (!hasSixel) return halfBlocks('the terminal has reported no sixels');
  // Sixels are not scaled, so without the size of a cell they would miss their box.
  if (!cellSize) return halfBlocks('the terminal has sixels, but has not reported the size of its cells');
  return { protocol: 'sixel', reason: 'the terminal reports it' };
}

function throughTmux(tmux: TmuxFacts | undefined, answers: Answers): ProtocolChoice {
  if (tmux === undefined) return halfBlocks('tmux could not be asked which terminal is around it');
  const outer = ownProtocol(tmux.outer);
  if (outer?.protocol === 'kitty') {
    if (!tmux.allowsPassthrough) return halfBlocks('tmux needs `set -g allow-passthrough on`');
    return tmux.isHidden ? halfBlocks('tmux passes nothing on while the pane is hidden') : outer;
  }
  if (tmux.hasSixel) return sixelIfReported(answers);
  return outer?.protocol === 'half-block' ? outer : halfBlocks('tmux knows of no sixels in the terminal around it');
}

/** The best protocol that is known to work, and why. */
export function choosePictureProtocol({ env, identity, answers, tmux, isWaiting }: PictureEvidence): ProtocolChoice {
  const chosen = PROTOCOLS.find((name) => name === env.TESSERA_IMAGES);
  if (chosen) return { protocol: chosen, reason: `TESSERA_IMAGES=${chosen}` };
  // The environment may be inherited from another terminal, and seldom gives a version.
  if (isWaiting) return halfBlocks('the terminal has not answered yet');
  if (identity.profile === TMUX) return throughTmux(tmux, answers);
  return ownProtocol(identity) ?? sixelIfReported(answers);
}
