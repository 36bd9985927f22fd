import { Box, type BoxProps } from '@tessera/react';
import { type ReactNode, useState } from 'react';
import type { CellEffect } from './fx/cell-effect.js';
import { usePlayback } from './use-playback.js';

/** The props of `Effect`. */
export interface EffectProps extends BoxProps {
  /**
   * What to play. It may be made anew in each render: it only starts again if the names or durations in it change.
   * @default none, which leaves the cells as they are
   */
  readonly effect?: CellEffect;
  /** Starts the effect again whenever it changes. Unlike `key`, it keeps the children's state. @default none */
  readonly replayKey?: unknown;
  /** Stops the effect where it is. @default false */
  readonly paused?: boolean;
  /** Shows the effect at this millisecond, instead of playing it. @default none */
  readonly time?: number;
  /** Whether the effect's last picture stays once it is complete. @default true */
  readonly hold?: boolean;
  /** A whole number that decides all that looks random. @default 0 */
  readonly seed?: number;
  /** Called once each time that the effect has played to its end. */
  readonly onComplete?: () => void;
}

const outline = ({ name, duration, parts }: CellEffect): string =>
  `${name} ${duration}(${parts.map(({ effect }) => outline(effect))})`;

/** A box that plays an effect on its cells and its children's, with no render and no layout for a frame. */
export function Effect(props: EffectProps): ReactNode {
  const { effect, replayKey, paused, time, hold = true, seed, onComplete, ref, afterPaint, ...box } = props;
  const shape = effect && outline(effect);
  const start = { shape, replayKey, given: time, time: time ?? 0 };
  const [playhead, setPlayhead] = useState(start);
  if (playhead.shape !== shape || !Object.is(playhead.replayKey, replayKey) || !Object.is(playhead.given, time))
    setPlayhead(start);
  const isHeld = paused || time !== undefined;
  const playback = usePlayback({ effect, playhead, paused: isHeld, hold, seed, onComplete, ref, afterPaint });
  return <Box {...box} {...playback} />;
}
