import chalk, { type ChalkInstance } from 'chalk';
import type { NodeProps } from '../core.js';

// The app's own chalk is used, and older versions do not export their list of names.
const NAME = /^(?:(?:black|red|green|yellow|blue|magenta|cyan|white)(?:Bright)?|gr[ae]y)$/;
const RGB = /^rgb\(\s*(\d+)\s*,\s*(\d+)\s*,\s*(\d+)\s*\)$/;
const INDEXED = /^ansi256\(\s?(\d+)\s?\)$/;

function chalkFor(color: string, isBackground: boolean): ChalkInstance | undefined {
  if (NAME.test(color)) return chalk[(isBackground ? `bg${color[0].toUpperCase()}${color.slice(1)}` : color) as 'red'];
  if (color[0] === '#') return isBackground ? chalk.bgHex(color) : chalk.hex(color);
  const index = INDEXED.exec(color)?.[1];
  if (index) return isBackground ? chalk.bgAnsi256(Number(index)) : chalk.ansi256(Number(index));
  const channels = RGB.exec(color)?.slice(1).map(Number) as [number, number, number] | undefined;
  return channels && (isBackground ? chalk.bgRgb(...channels) : chalk.rgb(...channels));
}

const MAX_CACHED = 512;
/** Chalk builds a new function for each use of a colour that has no name. */
const cache = new Map<string, ChalkInstance | undefined>();

/** Text in a colour. One that chalk does not know is left out. */
export function colored(text: string, color: string | undefined, isBackground: boolean): string {
  if (!color || typeof color !== 'string') return text;
  const key = `${chalk.level}${isBackground ? 'b' : 'f'}${color}`;
  if (!cache.has(key)) {
    if (cache.size >= MAX_CACHED) cache.clear();
    cache.set(key, chalkFor(color, isBackground));
  }
  return cache.get(key)?.(text) ?? text;
}

/** The colour of the terminal's palette that chalk shows for a colour, where it has too few for the colour itself. */
export function paletteColor(color: string): string {
  const [, index, basic] = /^\x1b\[(?:38;5;(\d+)|([39]\d))m/.exec(colored(' ', color, false)) ?? [];
  if (index === undefined && basic === undefined) return color;
  return `ansi256(${index ?? Number(basic) - (basic < '90' ? 30 : 82)})`;
}

const ATTRIBUTES = ['bold', 'italic', 'underline', 'strikethrough', 'inverse'] as const;

/** A line in the style of a `Text`. The order in which the styles nest is Ink's. */
export function styled(line: string, props: NodeProps, background: string | undefined): string {
  let text = colored(colored(props.dimColor ? chalk.dim(line) : line, props.color, false), background, true);
  for (const name of ATTRIBUTES) if (props[name]) text = chalk[name](text);
  return text;
}
