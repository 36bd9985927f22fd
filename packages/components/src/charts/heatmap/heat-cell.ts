import { type TextStyle, toRgb } from '@tessera/react';
import { clamp } from '@tessera/support';
import { type ColorGradient, contrast, type GradientValue, useGradient } from '@tessera/theme';
import { useMemo } from 'react';

/** How a heatmap's cells show their values. */
export type HeatmapCellMode = 'background' | 'shade' | 'glyph' | 'glyph-foreground';

/** What a cell is filled with, and the style of a number written on it. */
export interface HeatCell {
  readonly pattern: string;
  readonly style: TextStyle;
  readonly valueStyle: TextStyle;
}

const SHADES = '░▒▓█';

const isMixable = (gradient: ColorGradient): boolean => gradient.stops.every((stop) => toRgb(stop)?.isExact);

function textColorOn(color: string): string {
  const [dark, light] = toRgb(color)?.isExact ? ['#000000', '#ffffff'] : ['black', 'whiteBright'];
  return contrast(color, dark) >= contrast(color, light) ? dark : light;
}

/** The look of a level from 0 to 1. */
function heatCell(level: number, mode: HeatmapCellMode, gradient: ColorGradient, glyph: string): HeatCell {
  const color = gradient.at(level);
  if (mode === 'shade') {
    const shade = clamp(Math.floor(level * SHADES.length), 0, SHADES.length - 1);
    // The letters of a number have no shade, so the darker half are inverse to keep their weight.
    return { pattern: SHADES[shade], style: { color }, valueStyle: { color, inverse: shade >= SHADES.length / 2 } };
  }
  if (mode === 'glyph-foreground') return { pattern: glyph, style: { color }, valueStyle: { color } };
  const style = { backgroundColor: color, color: textColorOn(color) };
  return { pattern: mode === 'glyph' ? glyph : ' ', style, valueStyle: style };
}

/** More than the eye tells apart, and few enough to work out each only once. */
const LEVELS = 128;

/** Gives the look of each level from 0 to 1. What the user leaves open follows from the colours that the theme has. */
export function useHeatCells(
  gradient: GradientValue | undefined,
  cellMode: HeatmapCellMode | undefined,
  glyph: string,
): (level: number) => HeatCell {
  const fade = useGradient(['bg.highlight', 'accent.primary']);
  const given = useGradient(gradient ?? fade);
  const mode = cellMode ?? (isMixable(given) ? 'background' : 'shade');
  const steps = isMixable(fade) ? fade : ['text.dim', 'accent.secondary', 'accent.primary'];
  const colors = useGradient(gradient ?? (mode === 'shade' ? ['accent.primary'] : steps));
  return useMemo(() => {
    const known: HeatCell[] = [];
    return (level) => {
      const step = Math.round(level * LEVELS) || 0;
      known[step] ??= heatCell(step / LEVELS, mode, colors, glyph);
      return known[step];
    };
  }, [mode, colors, glyph]);
}
