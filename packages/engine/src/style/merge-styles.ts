const sides = (name: string, suffix = ''): string[] =>
  ['Top', 'Right', 'Bottom', 'Left'].map((side) => name + side + suffix);
const spacing = (name: string): [string, string[]][] => [
  [name, [`${name}X`, `${name}Y`, ...sides(name)]],
  [`${name}X`, [`${name}Left`, `${name}Right`]],
  [`${name}Y`, [`${name}Top`, `${name}Bottom`]],
];

const LONGHANDS = new Map<string, string[]>([
  ...spacing('margin'),
  ...spacing('padding'),
  ['gap', ['columnGap', 'rowGap']],
  ['overflow', ['overflowX', 'overflowY']],
  ...['Color', 'DimColor', 'BackgroundColor'].map((suffix): [string, string[]] => [
    `border${suffix}`,
    sides('border', suffix),
  ]),
]);

/**
 * Lays styles over each other, the last on top. Unlike a spread, `undefined` hides nothing, and a shorthand such as
 * `padding` also replaces a `paddingLeft` below it.
 */
export function mergeStyles<Style extends object>(...layers: (Style | false | undefined)[]): Style {
  const merged: Record<string, unknown> = {};
  for (const layer of layers as (Record<string, unknown> | false | undefined)[]) {
    if (!layer) continue;
    for (const name in layer) {
      const value = layer[name];
      if (value === undefined) continue;
      merged[name] = value;
      const longhands = LONGHANDS.get(name);
      if (longhands === undefined) continue;
      for (const longhand of longhands) if (longhand in merged) merged[longhand] = layer[longhand];
    }
  }
  return merged as Style;
}
