import type { ColorScheme, WindowSize } from '@tessera/react';

export interface Media extends WindowSize {
  readonly scheme: ColorScheme;
}

export type MediaTest = (media: Media) => boolean;

const COMPARISONS: Record<string, (a: number, b: number) => boolean> = {
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '=': (a, b) => a === b,
};

function parseFeature(feature: string): MediaTest {
  if (/^(only\s+)?(screen|all)$/.test(feature)) return () => true;
  const scheme = /^\(\s*prefers-color-scheme\s*:\s*(light|dark)\s*\)$/.exec(feature);
  if (scheme) return (media) => media.scheme === scheme[1];
  const size = /^\(\s*(min-|max-)?(width|height)\s*(:|[<>]=?|=)\s*(\d+)(?:ch)?\s*\)$/.exec(feature);
  if (!size || (size[1] && size[3] !== ':')) {
    throw new Error(
      `The media query "${feature}" is not supported. Write one such as (min-width: 80), (height < 20) or (prefers-color-scheme: dark).`,
    );
  }
  const [, bound, dimension, sign, amount] = size;
  const compare = COMPARISONS[bound ? (bound === 'min-' ? '>=' : '<=') : sign.replace(':', '=')];
  return (media) => compare(dimension === 'width' ? media.columns : media.rows, Number(amount));
}

/** Reads the conditions of an `@media` rule: features joined by `and`, and alternatives by commas. */
export function parseMedia(source: string): MediaTest {
  const alternatives = source
    .toLowerCase()
    .split(',')
    .map((query) =>
      query
        .trim()
        .split(/\s+and\s+/)
        .map(parseFeature),
    );
  return (media) => alternatives.some((tests) => tests.every((test) => test(media)));
}
