import { INHERIT } from '../color/color.js';
import { linkSequence, sgrChange } from '../diff/sgr-change.js';
import { NO_PEN, nestPen, type Pen } from './pen.js';
import { runAt, type Shaped, textOf } from './shaped.js';

/** The codes that lead from one pen to another. */
export function penChange(from: Pen, to: Pen): string {
  const color = (value: number): number => (value === INHERIT ? 0 : value);
  const link = from.link === to.link ? '' : linkSequence(to.link);
  return sgrChange(color(from.fg), color(from.bg), from.attrs, color(to.fg), color(to.bg), to.attrs, false) + link;
}

/** Some columns of shaped text as a string with colour codes, the form that a `Transform` takes. */
export function toAnsi(shaped: Shaped, from: number, to: number, base: Pen = NO_PEN): string {
  const runs = shaped.runs ?? [{ start: 0, pen: NO_PEN }];
  let result = '';
  let current = NO_PEN;
  for (let index = runAt(runs, from), at = from; at < to; index++) {
    const stop = Math.min(to, runs[index + 1]?.start ?? to);
    const pen = nestPen(base, runs[index].pen);
    result += penChange(current, pen) + textOf(shaped, at, stop);
    current = pen;
    at = stop;
  }
  return result + penChange(current, NO_PEN);
}
