const GROUPS: [string, string][] = [
  ['─═┄┅┈┉╌╍╴╶╸╺╼╾–—−◒', '-'],
  // A bar's fill, a scrollbar's thumb and a tab's underline are heavy lines, which must differ from the light ones.
  ['━', '='],
  ['┃', '#'],
  ['│║┆┇┊┋╎╏╵╷╹╻╽╿▏▕◐', '|'],
  ['›»▶▸►❯→', '>'],
  ['‹«◀◂◄❮←↵', '<'],
  ['▲▴↑', '^'],
  ['▼▾↓', 'v'],
  ['•●◉■◆★▪▣', '*'],
  ['○◯□◇◦', 'o'],
  ['✓✔↖↗↘↙', '+'],
  ['✗✘✖×╳', 'x'],
  ['╱◓◜◞', '/'],
  ['╲◑◝◟', '\\'],
  ['·░', '.'],
  ['…≈', '~'],
];

const FALLBACKS = new Map(
  GROUPS.flatMap(([glyphs, ascii]) => [...glyphs].map((glyph) => [glyph.charCodeAt(0), ascii.charCodeAt(0)])),
);

/** The ASCII stand-in for a line-drawing character or symbol. Letters of any script stay as they are. */
export function asciiFallback(char: number): number {
  if (char < 0x80) return char;
  const fallback = FALLBACKS.get(char);
  if (fallback !== undefined) return fallback;
  if (char >= 0x2500 && char < 0x2580) return 0x2b;
  if (char >= 0x2580 && char < 0x25a0) return 0x23;
  if (char >= 0x2800 && char < 0x2900) return char === 0x2800 ? 0x20 : 0x2a;
  return char;
}
