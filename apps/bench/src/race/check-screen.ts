// A library that draws less would win. So its screen is compared with the scene itself, not with another library's.
import { type Element, type Kit, page, type ScrollProps, type TextProps } from './kit.js';
import type { Scene } from './scenes.js';

/** What a terminal shows. */
export interface Screen {
  readonly rows: string[];
  /** The colours of its text, as `#rrggbb`. */
  readonly colors: ReadonlySet<string>;
}

interface Piece {
  readonly text: string;
  readonly color?: string;
}

type View = (props: object, children: Element[]) => Element;

/** A kit that lays out nothing, and only collects the texts that are in view. Rezi cannot colour a span. */
const COLLECTOR: Kit = {
  h: (view, props, ...children) => (view as View)(props ?? {}, children.flat(Number.POSITIVE_INFINITY)),
  memo: (view) => view,
  Box: (_props: object, children: Element[]) => children.filter((child) => child !== null),
  Text: ({ color }: TextProps, pieces: string[]): Piece => ({ text: pieces.join(''), color }),
  Span: (_props: TextProps, [text]: string[]) => text,
  Scroll: ({ top, height }: ScrollProps, rows: Element[]) => rows.slice(top, top + height),
};

/** Libraries wrap in different places, and a line may end after any Chinese or Japanese character. */
const wordsOf = (lines: string[]): string[] => lines.join(' ').match(/[a-z\d]+|\p{Script=Han}/gu) ?? [];

function without(words: string[], others: string[]): string[] {
  const rest = [...words];
  for (const word of others) {
    const index = rest.indexOf(word);
    if (index >= 0) rest.splice(index, 1);
  }
  return rest;
}

/** What is wrong with a screen that should show a step of a scene, if anything. */
export function faultOf(screen: Screen, scene: Scene, step: number): string | undefined {
  const pieces = page(COLLECTOR, scene.create(COLLECTOR), step) as Piece[];
  const [expected, shown] = [wordsOf(pieces.map(({ text }) => text)), wordsOf(screen.rows)];
  const [missing, extra] = [without(expected, shown), without(shown, expected)];
  if (missing.length > 0) return `It lacks ${missing.length} of ${expected.length} words, such as "${missing[0]}".`;
  if (extra.length > 0) return `It has ${extra.length} words too many, such as "${extra[0]}".`;
  const color = pieces.find((piece) => piece.color !== undefined && !screen.colors.has(piece.color))?.color;
  if (color !== undefined) return `It lacks the colour ${color}.`;
  return scene.isInPlace?.(screen.rows, step) === false ? 'Its boxes are in the wrong place.' : undefined;
}
