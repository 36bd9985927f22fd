import { Box, type BoxProps, useReducedMotion } from '@tessera/react';
import { clampUnit } from '@tessera/support';
import { type ReactNode, useState } from 'react';
import type { CellEffect } from './fx/cell-effect.js';
import { fadeIn } from './fx/color-effects.js';
import { type Playhead, usePlayback } from './use-playback.js';

/** The props of `Transition`. */
export interface TransitionProps extends BoxProps {
  /** Whether the children are there. They stay mounted until `exit` is complete. @default true */
  readonly show?: boolean;
  /** Plays when they come. @default fx.fadeIn(200) */
  readonly enter?: CellEffect;
  /** Plays when they go. @default `enter`, reversed */
  readonly exit?: CellEffect;
  /** Whether `enter` also plays if they are there from the start. @default true */
  readonly appear?: boolean;
  /** A whole number that decides all that looks random. @default 0 */
  readonly seed?: number;
  /** Called when `enter` is complete. */
  readonly onEntered?: () => void;
  /** Called when `exit` is complete, as the children are unmounted. */
  readonly onExited?: () => void;
}

interface Phase {
  readonly show: boolean;
  /** Absent at rest. */
  readonly playhead: Playhead | undefined;
}

const AT_REST: Playhead = { time: 0 };

/** A box that plays one effect when it is shown, and another before it is taken away. */
export function Transition(props: TransitionProps): ReactNode {
  const { show = true, enter = fadeIn(200), exit = enter.reversed(), appear = true, ...rest } = props;
  const { seed, onEntered, onExited, ref, afterPaint, ...box } = rest;
  const isReduced = useReducedMotion();
  const [phase, setPhase] = useState<Phase>({ show, playhead: show && appear ? { time: 0 } : undefined });
  const [effect, other] = show ? [enter, exit] : [exit, enter];
  if (phase.show !== show) {
    // One that is interrupted turns round: the other effect starts as far from its end as this one had come.
    const skipped = phase.playhead ? 1 - clampUnit(phase.playhead.time / other.duration) : 0;
    setPhase({ show, playhead: { time: Number.isFinite(effect.duration) ? skipped * effect.duration : 0 } });
  }
  const playback = usePlayback({
    effect: phase.playhead && effect,
    playhead: phase.playhead ?? AT_REST,
    hold: !show,
    seed,
    ref,
    afterPaint,
    onComplete(): void {
      setPhase((now) => (now === phase ? { show, playhead: undefined } : now));
      (show ? onEntered : onExited)?.();
    },
  });
  return show || (phase.playhead && !isReduced) ? <Box {...box} {...playback} /> : null;
}
