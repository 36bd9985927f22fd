/** The side of a line on which another one meets it. */
export type Arm = 'right' | 'left' | 'down' | 'up';

// A line's weight is its place here: light, heavy, double or ASCII.
const VERTICAL = ['│╎', '┃', '║', '|#'];
const HORIZONTAL = ['─╌', '━', '═', '-='];
const LIGHT = 0;
const ASCII = 3;

// By the weight of the line and then of the arm: the junctions with an arm after the line, before it, and on both sides.
const ON_VERTICAL = [
  ['├┤┼', '┝┥┿', '╞╡╪'],
  ['┠┨╂', '┣┫╋', '┣┫╋'],
  ['╟╢╫', '╠╣╬', '╠╣╬'],
];
const ON_HORIZONTAL = [
  ['┬┴┼', '┰┸╂', '╥╨╫'],
  ['┯┷┿', '┳┻╋', '┳┻╋'],
  ['╤╧╪', '╦╩╬', '╦╩╬'],
];

/** What a character becomes when a line drawn with `line` meets it, or `undefined` if the two do not join. */
export function junction(char: string, arm: Arm, line: string): string | undefined {
  const isAcross = arm === 'right' || arm === 'left';
  const [through, meeting, table] = isAcross
    ? [VERTICAL, HORIZONTAL, ON_VERTICAL]
    : [HORIZONTAL, VERTICAL, ON_HORIZONTAL];
  const lineWeight = meeting.findIndex((chars) => chars.includes(line));
  if (lineWeight < 0) return undefined;
  if (through[ASCII].includes(char)) return '+';
  const armWeight = lineWeight === ASCII ? LIGHT : lineWeight;
  const side = arm === 'right' || arm === 'down' ? 0 : 1;
  for (const [weight, junctions] of table.entries()) {
    if (through[weight].includes(char)) return junctions[armWeight][side];
    if (junctions.some((chars) => chars[1 - side] === char)) return junctions[armWeight][2];
  }
  return undefined;
}
