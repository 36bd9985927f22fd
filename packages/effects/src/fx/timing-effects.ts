import { type CellEffect, createEffect, type EffectPart, milliseconds, play, stillFrom } from './cell-effect.js';

const FOR_EVER = Number.POSITIVE_INFINITY;

const lastChange = (parts: readonly EffectPart[]): number =>
  Math.max(0, ...parts.map(({ start, effect }) => start + stillFrom(effect)));

/** An effect of another duration, which shows the inner one from `start` on, and that one's ends before and after. */
const retimed = (name: string, duration: number, effect: CellEffect, start = 0): CellEffect =>
  createEffect(
    name,
    duration,
    (stage, time) => play(effect, stage, time - start),
    [{ start, effect }],
    start + stillFrom(effect),
  );

/** Changes nothing for a time. */
export const sleep = (duration: number): CellEffect => createEffect('sleep', duration, () => {});

/** Changes nothing, and completes with the next frame. */
export const consumeTick = (): CellEffect => sleep(1).named('consumeTick');

/** Holds an effect's start for a time before it plays. */
export const prolongStart = (duration: number, effect: CellEffect): CellEffect =>
  retimed('prolongStart', milliseconds(duration) + effect.duration, effect, milliseconds(duration));

/** Holds an effect's end for a time after it has played. */
export const prolongEnd = (duration: number, effect: CellEffect): CellEffect =>
  retimed('prolongEnd', effect.duration + milliseconds(duration), effect);

/** Holds an effect's end for ever. */
export const neverComplete = (effect: CellEffect): CellEffect => retimed('neverComplete', FOR_EVER, effect);

/** Completes after a time: a longer effect is cut off, and a shorter one holds its end. */
export const withDuration = (duration: number, effect: CellEffect): CellEffect =>
  retimed('withDuration', duration, effect);

/** Holds an effect's end, and completes after a time. It is `withDuration` around `neverComplete`. */
export const timedNeverComplete = (duration: number, effect: CellEffect): CellEffect =>
  retimed('timedNeverComplete', duration, effect);

/** When a repetition ends: after a number of plays, or after some milliseconds. */
export type RepeatLimit = { readonly times: number } | { readonly duration: number };

/** Plays an effect again and again, up to a limit or for ever. */
export function repeat(effect: CellEffect, limit: RepeatLimit = { duration: FOR_EVER }): CellEffect {
  const period = effect.duration;
  const duration = milliseconds('times' in limit ? limit.times * period : limit.duration);
  return createEffect(
    'repeat',
    duration,
    (stage, time) => {
      // An endless repetition has no end to jump to, so under reduced motion it is left out.
      if (time === FOR_EVER) return;
      const plays = time / period;
      const endsOnAPlay = time === duration && time > 0 && Math.abs(plays - Math.round(plays)) < 1e-9;
      play(effect, stage, endsOnAPlay ? period : time % period);
    },
    [{ start: 0, effect }],
  );
}

/** Plays an effect again and again, for ever. */
export const repeating = (effect: CellEffect): CellEffect => repeat(effect).named('repeating');

/** Plays effects one after the other. Only the one whose turn it is shows. */
export function sequence(...effects: CellEffect[]): CellEffect {
  const parts: EffectPart[] = [];
  let duration = 0;
  for (const effect of effects) {
    if (duration === FOR_EVER) break;
    parts.push({ start: duration, effect });
    duration += effect.duration;
  }
  return createEffect(
    'sequence',
    duration,
    (stage, time) => {
      const part = parts.findLast(({ start }) => start <= time);
      if (part) play(part.effect, stage, time === duration ? FOR_EVER : time - part.start);
    },
    parts,
    lastChange(parts),
  );
}

/** Plays effects together, each on the result of the one before. Those that are done hold their ends. */
export function parallel(...effects: CellEffect[]): CellEffect {
  const parts = effects.map((effect) => ({ start: 0, effect }));
  return createEffect(
    'parallel',
    Math.max(0, ...effects.map(({ duration }) => duration)),
    (stage, time) => {
      for (const effect of effects) play(effect, stage, time);
    },
    parts,
    lastChange(parts),
  );
}

/** Plays an effect forwards and then backwards. */
export const pingPong = (effect: CellEffect): CellEffect => sequence(effect, effect.reversed()).named('pingPong');
