import { useClock, useReducedMotion } from '@tessera/react';
import { clamp } from '@tessera/support';
import { useEffect, useState } from 'react';
import type { Sprite, SpriteFrame } from './sprite.js';

interface Choice {
  readonly frame?: number;
  readonly tags?: Readonly<Record<string, string>>;
  readonly paused: boolean;
  readonly loop?: boolean;
  readonly speed: number;
}

/** The frame of a sprite that shows now: the one that is asked for, or each in turn of those with the tags. */
export function useSpriteFrame(sprite: Sprite | undefined, choice: Choice): SpriteFrame | undefined {
  const { frame, paused, speed, loop = sprite?.loop } = choice;
  const clock = useClock();
  const tags = Object.entries(choice.tags ?? {});
  const frames = sprite?.frames.filter((each) => tags.every(([name, value]) => each.tags[name] === value)) ?? [];
  // Other tags are another animation, which starts at its own beginning.
  const key = JSON.stringify(tags);
  const [played, setPlayed] = useState({ key, index: 0 });
  if (played.key !== key) setPlayed({ key, index: 0 });
  const index = clamp(Math.floor(frame ?? played.index) || 0, 0, frames.length - 1);
  const next = index + 1 < frames.length ? index + 1 : loop ? 0 : index;
  const isPlaying = !useReducedMotion() && frame === undefined && !paused && speed > 0 && next !== index;
  const delay = isPlaying ? frames[index].duration / speed : undefined;
  useEffect(
    () => (delay === undefined ? undefined : clock.setTimeout(() => setPlayed({ key, index: next }), delay)),
    [clock, delay, key, next],
  );
  return frames[index];
}
