import type { ColorValue } from '@tessera/react';
import { mixRgb, toAnsi256 } from '@tessera/react';
import { type CellEffect, createEffect, type Timing, timed } from './cell-effect.js';
import { fader } from './fade-cell.js';
import { type HslShift, shiftHsl } from './hsl.js';
import { eachCell, type Stage } from './stage.js';

/** Something for characters and something for backgrounds. The one that is left out stays as it is. */
export interface Layers<Value> {
  readonly color?: Value;
  readonly backgroundColor?: Value;
}

type Recolor = (color: number) => number | ColorValue;

/** Neighbouring cells mostly have the same colour, so remembering one answer spares most of the work. */
function memoizeLast(recolor: Recolor): Recolor {
  let asked = -1;
  let answer: number | ColorValue = 0;
  return (color) => {
    if (color !== asked) answer = recolor(color);
    asked = color;
    return answer;
  };
}

function recolor<Value>(
  stage: Stage,
  layers: Layers<Value>,
  recolorFor: (value: Value, use: keyof Layers<Value>) => Recolor,
): void {
  const { cells } = stage;
  const [front, back] = (['color', 'backgroundColor'] as const).map((use) => {
    const value = layers[use];
    return value === undefined ? undefined : memoizeLast(recolorFor(value, use));
  });
  eachCell(stage, (x, y) => {
    if (front && !cells.isBlank(x, y)) cells.setColor(x, y, front(cells.color(x, y)));
    if (back) cells.setBackgroundColor(x, y, back(cells.backgroundColor(x, y)));
  });
}

function tint(stage: Stage, colors: ColorValue | Layers<ColorValue>, amount: number): void {
  if (amount <= 0) return;
  const isOne = typeof colors === 'string';
  recolor(stage, isOne ? { color: colors, backgroundColor: colors } : colors, (value, use) => {
    // One colour for both hides the text, which 'default' only does as the terminal's background.
    const meaning = isOne ? 'backgroundColor' : use;
    const target = stage.cells.resolve(value, meaning);
    return (color) => (amount >= 1 && meaning === use ? value : mixRgb(color, target, amount));
  });
}

/** Fades characters and backgrounds to a colour, or each to its own. */
export const fadeTo = (colors: ColorValue | Layers<ColorValue>, timing: Timing): CellEffect =>
  timed('fadeTo', timing, (stage, progress) => tint(stage, colors, progress));

/** Fades characters and backgrounds from a colour, or each from its own. */
export const fadeFrom = (colors: ColorValue | Layers<ColorValue>, timing: Timing): CellEffect =>
  timed('fadeFrom', timing, (stage, progress) => tint(stage, colors, 1 - progress));

/** Fades characters to a colour. */
export const fadeToFg = (color: ColorValue, timing: Timing): CellEffect => fadeTo({ color }, timing).named('fadeToFg');

/** Fades characters from a colour. */
export const fadeFromFg = (color: ColorValue, timing: Timing): CellEffect =>
  fadeFrom({ color }, timing).named('fadeFromFg');

function fadeAway(stage: Stage, amount: number): void {
  const fade = fader(stage.cells, undefined);
  eachCell(stage, (x, y) => fade(x, y, amount));
}

/** Fades the box in over what is beneath it. */
export const fadeIn = (timing: Timing): CellEffect =>
  timed('fadeIn', timing, (stage, progress) => fadeAway(stage, 1 - progress));

/** Fades the box out, leaving what is beneath it. */
export const fadeOut = (timing: Timing): CellEffect => timed('fadeOut', timing, fadeAway);

/** Shifts the hue, saturation and lightness of characters and of backgrounds. */
export const hslShift = (shifts: Layers<HslShift>, timing: Timing): CellEffect =>
  timed('hslShift', timing, (stage, progress) =>
    recolor(stage, shifts, (shift) => (color) => shiftHsl(color, shift, progress)),
  );

/** Shifts the hue, saturation and lightness of characters. */
export const hslShiftFg = (shift: HslShift, timing: Timing): CellEffect =>
  hslShift({ color: shift }, timing).named('hslShiftFg');

/** Rounds colours to those of a 256-colour terminal, leaving the default ones. It takes no time. */
export const term256Colors = (): CellEffect =>
  createEffect('term256Colors', 0, (stage) =>
    recolor(stage, { color: 'default', backgroundColor: 'default' }, (value, use) => {
      const own = stage.cells.resolve(value, use);
      return (color) => (color === own ? color : `ansi256(${toAnsi256(color)})`);
    }),
  );
