import { useClock } from '@tessera/react';
import { useEffect, useMemo, useState } from 'react';
import type { Decoder } from './decode/decoder.js';
import { createRenderer, type Rendered, type Target } from './renderer.js';

interface Playback {
  readonly isPlaying: boolean;
  readonly loop: boolean;
  readonly speed: number;
}

/** The frame to show. The next one is prepared meanwhile, and a slow decoder slows the animation down. */
export function usePlayback(
  decoder: Decoder | undefined,
  target: Target | undefined,
  { isPlaying, loop, speed }: Playback,
  fail: (cause: unknown) => void,
): Rendered | undefined {
  const clock = useClock();
  const render = useMemo(() => decoder && target && createRenderer(decoder, target), [decoder, target]);
  const [wanted, setWanted] = useState({ decoder, index: 0 });
  const [shown, setShown] = useState<{ render: typeof render; index: number; frame: Rendered }>();
  const index = wanted.decoder === decoder ? wanted.index : 0;

  useEffect(() => {
    let isCurrent = true;
    render?.(index).then(
      (frame) => isCurrent && setShown({ render, index, frame }),
      (cause) => isCurrent && fail(cause),
    );
    return () => {
      isCurrent = false;
    };
  }, [render, index, fail]);

  const isShown = shown?.render === render && shown?.index === index;
  useEffect(() => {
    if (!decoder || !render || !isShown || !isPlaying || !(speed > 0)) return undefined;
    const next = (index + 1) % decoder.delays.length;
    if (next === index || (next === 0 && !loop)) return undefined;
    // If this fails, it is reported when the frame is due.
    render(next).catch(() => undefined);
    return clock.setTimeout(() => setWanted({ decoder, index: next }), decoder.delays[index] / speed);
  }, [decoder, render, index, isShown, isPlaying, loop, speed, clock]);

  return render && shown?.frame;
}
