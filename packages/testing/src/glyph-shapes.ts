// Fonts leave gaps between line-drawing characters and blocks, so a screenshot draws them itself, as terminals do.

// A cell is twice as high as wide, as canvases take it to be, so their circles are round.
export const CELL_WIDTH = 9;
export const CELL_HEIGHT = 18;

/** A path, and the width of its stroke. Without a stroke it is filled. */
export interface Shape {
  readonly path: string;
  readonly stroke?: number;
  readonly opacity?: number;
}

/** Each character is followed by its arms: up, right, down and left. */
const LIGHT = '─rl│ud┌rd┐dl└ur┘ul├urd┤udl┬rdl┴url┼urdl╴l╵u╶r╷d';
const HEAVY = '━rl┃ud┏rd┓dl┗ur┛ul┣urd┫udl┳rdl┻url╋urdl╸l╹u╺r╻d';
const ROUND = '╭rd╮dl╰ur╯ul';
const ARMS: Record<string, [number, number]> = { u: [0, -1], r: [1, 0], d: [0, 1], l: [-1, 0] };
/** The quarters that U+2596 to U+259F fill, as bits from the top left one to the bottom right one. */
const QUADRANTS = [4, 8, 1, 13, 9, 7, 11, 2, 6, 14];
const BRAILLE_DOTS = [
  [0, 0],
  [0, 1],
  [0, 2],
  [1, 0],
  [1, 1],
  [1, 2],
  [0, 3],
  [1, 3],
];

function armsOf(table: string, char: string): [number, number][] | undefined {
  const at = char > 'z' ? table.indexOf(char) : -1;
  return at < 0 ? undefined : [...(/[urdl]+/.exec(table.slice(at))?.[0] ?? '')].map((arm) => ARMS[arm]);
}

/** The shape of a character whose cell starts at a pixel, if it is one that has to be drawn. */
export function shapeOf(char: string, left: number, top: number): Shape | undefined {
  const [midX, midY] = [left + CELL_WIDTH / 2, top + CELL_HEIGHT / 2 + 0.5];
  const tip = ([dx, dy]: number[], x = CELL_WIDTH / 2, y = CELL_HEIGHT / 2 + 0.5): string =>
    `${midX + dx * x} ${midY + dy * y}`;
  const box = (x: number, y: number, width: number, height: number): string =>
    `M${left + x * CELL_WIDTH} ${top + y * CELL_HEIGHT}h${width * CELL_WIDTH}v${height * CELL_HEIGHT}h${-width * CELL_WIDTH}z`;

  const round = armsOf(ROUND, char);
  if (round)
    return {
      path: `M${tip(round[0])}L${tip(round[0], 4.5, 4.5)}Q${midX} ${midY} ${tip(round[1], 4.5, 4.5)}L${tip(round[1])}`,
      stroke: 1,
    };
  const arms = armsOf(LIGHT, char) ?? armsOf(HEAVY, char);
  if (arms) {
    const path = arms.map((arm, index) => (index === 1 ? `L${tip(arm)}` : `M${tip(arm)}L${midX} ${midY}`)).join('');
    const isStraight = arms.length === 2 && arms[0][0] === -arms[1][0];
    return { path: isStraight ? `M${tip(arms[0])}L${tip(arms[1])}` : path, stroke: LIGHT.includes(char) ? 1 : 3 };
  }

  const code = char.length === 1 ? char.charCodeAt(0) : 0;
  if (code === 0x2580) return { path: box(0, 0, 1, 0.5) };
  if (code > 0x2580 && code <= 0x2588) return { path: box(0, (0x2588 - code) / 8, 1, (code - 0x2580) / 8) };
  if (code > 0x2588 && code < 0x2590) return { path: box(0, 0, (0x2590 - code) / 8, 1) };
  if (code === 0x2590) return { path: box(0.5, 0, 0.5, 1) };
  if (code > 0x2590 && code < 0x2594) return { path: box(0, 0, 1, 1), opacity: (code - 0x2590) / 4 };
  if (code >= 0x2596 && code <= 0x259f) {
    return {
      path: [0, 1, 2, 3]
        .map((bit) => ((QUADRANTS[code - 0x2596] >> bit) & 1 ? box((bit & 1) / 2, (bit >> 1) / 2, 0.5, 0.5) : ''))
        .join(''),
    };
  }
  if (code < 0x2800 || code > 0x28ff) return undefined;
  return {
    path: BRAILLE_DOTS.map(([x, y], bit) =>
      (code >> bit) & 1 ? `M${left + 1 + x * 4.5} ${top + 1 + y * 4.5}h2.5v2.5h-2.5z` : '',
    ).join(''),
  };
}
