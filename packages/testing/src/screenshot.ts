import type { Cell, Cursor } from './emulator.js';
import { CELL_HEIGHT, CELL_WIDTH, shapeOf } from './glyph-shapes.js';
import { type TerminalColors, toHex } from './terminal-colors.js';

const MARGIN = 12;
const BASELINE = 14;
const DIM_OPACITY = 0.6;
const FONTS = "'DejaVu Sans Mono',Menlo,Consolas,monospace";

/** XML cannot hold these even as references. */
const NOT_XML = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff\p{Surrogate}]/gu;

const escapeXml = (text: string): string =>
  text.replace(NOT_XML, '\ufffd').replace(/[&<>]/g, (char) => `&#${char.charCodeAt(0)};`);

/** Splits a row into stretches whose cells have the same key. Cells without a key are left out. */
export function splitIntoRuns(
  row: Cell[],
  keyOf: (cell: Cell, x: number) => string | undefined,
): { key: string; x: number; cells: Cell[] }[] {
  const result: { key: string; x: number; cells: Cell[] }[] = [];
  row.forEach((cell, x) => {
    const key = keyOf(cell, x);
    const last = result.at(-1);
    if (last && last.key === key && last.x + last.cells.length === x) last.cells.push(cell);
    else if (key !== undefined) result.push({ key, x, cells: [cell] });
  });
  return result;
}

/** The SVG elements of a screen, by layer from the bottom up. */
export interface Drawing {
  readonly fills: string[];
  readonly shapes: string[];
  readonly texts: string[];
}

/** Draws the rows from `first` on. */
export function drawRows(rows: Cell[][], first: number, cursor: Cursor | undefined, colors: TerminalColors): Drawing {
  const front = (cell: Cell): string => (cell.color ? toHex(cell.color, colors) : colors.foreground);
  const back = (cell: Cell): string => (cell.backgroundColor ? toHex(cell.backgroundColor, colors) : colors.background);
  const ink = (cell: Cell): string => (cell.inverse ? back(cell) : front(cell));
  const opacity = (value: number): string => (value < 1 ? ` opacity="${value}"` : '');
  const fade = (cell: Cell): number => (cell.dimColor ? DIM_OPACITY : 1);
  const fills: string[] = [];
  const texts: string[] = [];
  /** One path for all the shapes that are drawn alike. */
  const paths = new Map<string, string>();
  const draw = (attributes: string, path: string): void =>
    void paths.set(attributes, (paths.get(attributes) ?? '') + path);

  rows.forEach((row, y) => {
    const top = (first + y) * CELL_HEIGHT;
    for (const { key, x, cells } of splitIntoRuns(row, (cell) =>
      cell.inverse ? front(cell) : cell.backgroundColor && back(cell),
    )) {
      fills.push(
        `<rect x="${x * CELL_WIDTH}" y="${top}" width="${cells.length * CELL_WIDTH}" height="${CELL_HEIGHT}" fill="${key}"/>`,
      );
    }
    const letters = (cell: Cell, x: number): string | undefined => {
      if (cell.hidden) return undefined;
      const left = x * CELL_WIDTH;
      const line = `fill="none" stroke="${ink(cell)}"${opacity(fade(cell))}`;
      if (cell.underline) draw(line, `M${left} ${top + BASELINE + 2.5}h${CELL_WIDTH}`);
      if (cell.strikethrough) draw(line, `M${left} ${top + 9.5}h${CELL_WIDTH}`);
      const shape = shapeOf(cell.char, left, top);
      if (shape?.stroke) draw(`${line} stroke-width="${shape.stroke}"`, shape.path);
      else if (shape)
        draw(
          `fill="${ink(cell)}" shape-rendering="crispEdges"${opacity(fade(cell) * (shape.opacity ?? 1))}`,
          shape.path,
        );
      if (shape || cell.char.trim() === '') return undefined;
      const style = `fill="${ink(cell)}"${cell.bold ? ' font-weight="bold"' : ''}${cell.italic ? ' font-style="italic"' : ''}${opacity(fade(cell))}`;
      // Only ASCII is sure to be one cell wide in any font, so all else is placed one character at a time.
      return cell.char > '~' ? `${style}|${x}` : style;
    };
    for (const { key, x, cells } of splitIntoRuns(row, letters)) {
      texts.push(
        `<text x="${x * CELL_WIDTH}" y="${top + BASELINE}" ${key.split('|')[0]}>${escapeXml(cells.map(({ char }) => char).join(''))}</text>`,
      );
    }
  });
  if (cursor?.visible)
    draw(
      `fill="${colors.foreground}"`,
      `M${cursor.x * CELL_WIDTH} ${cursor.y * CELL_HEIGHT + 1}h2v${CELL_HEIGHT - 2}h-2z`,
    );

  return { fills, shapes: [...paths].map(([attributes, path]) => `<path ${attributes} d="${path}"/>`), texts };
}

/** An SVG file with a terminal's window, and some elements in it. */
export function svgWindow(columns: number, rows: number, colors: TerminalColors, elements: string[]): string {
  const [width, height] = [columns * CELL_WIDTH + 2 * MARGIN, rows * CELL_HEIGHT + 2 * MARGIN];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="${-MARGIN} ${-MARGIN} ${width} ${height}" font-family="${FONTS}" font-size="14.95">`,
    `<rect x="${-MARGIN}" y="${-MARGIN}" width="${width}" height="${height}" rx="8" fill="${colors.background}"/>`,
    ...elements,
    '</svg>\n',
  ].join('\n');
}

/** A screen as an SVG picture that needs no other file. */
export function screenshot(rows: Cell[][], cursor: Cursor, colors: TerminalColors): string {
  const { fills, shapes, texts } = drawRows(rows, 0, cursor, colors);
  const elements = [`<g shape-rendering="crispEdges">${fills.join('')}</g>`, ...shapes, ...texts];
  return svgWindow(rows[0].length, rows.length, colors, elements);
}
