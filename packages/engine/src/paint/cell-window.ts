import { alphaOf, type Color, DEFAULT_COLOR, INHERIT, isPinned, isTranslucent, opaque } from '../color/color.js';
import type { Palette } from '../color/palette.js';
import type { ColorValue } from '../color/parse-color.js';
import { asciiFallback } from '../grid/ascii-fallback.js';
import { ATTRS, BG, BLANK, CELL, FG, SHOWN_ON_BLANK, UNDERLINE_SHIFT, VOID } from '../grid/cell.js';
import type { Rect } from '../grid/rect.js';
import { ATTRIBUTE_BITS, resolveColor } from '../style/resolve.js';
import { shapeString } from '../text/shape.js';
import { textOf, VOID_UNIT } from '../text/shaped.js';
import type { TreeNode } from '../tree/tree.js';
import type { CellAttribute, Cells, ReadonlyCells } from './cells.js';

/** While a filter runs, this spare bit of the attributes marks a wide character, which may be parted from its void. */
export const WIDE = 1 << 31;

/** What all the windows of one call of a filter have in common. */
export interface FilterPass {
  readonly node: TreeNode;
  readonly visible: Rect;
  /** Where the box's top left cell would be in the words, and the words in a row. */
  readonly origin: number;
  readonly stride: number;
  /** False once the call is over, when the grid and the numbers of clusters may have moved on. */
  isOpen: boolean;
}

/** The visible cells of a box, in some rows of a grid or in a copy of them. */
export class CellWindow implements Cells {
  readonly width: number;
  readonly height: number;
  readonly visible: Rect;
  readonly beneath: ReadonlyCells;
  readonly #pass: FilterPass;
  readonly #words: Int32Array;
  readonly #palette: Palette;

  constructor(pass: FilterPass, words: Int32Array, beneath?: ReadonlyCells) {
    this.width = pass.node.width;
    this.height = pass.node.height;
    this.visible = { ...pass.visible };
    this.beneath = beneath ?? this;
    this.#pass = pass;
    this.#words = words;
    this.#palette = pass.node.tree.palette;
  }

  char(x: number, y: number): string {
    return this.#pass.node.tree.glyphs.text(this.#read(x, y, 0));
  }

  isBlank(x: number, y: number): boolean {
    const at = this.#at(x, y);
    return at < 0 || (this.#words[at] === BLANK && (this.#words[at + ATTRS] & SHOWN_ON_BLANK) === 0);
  }

  color(x: number, y: number): number {
    return this.#palette.hex(this.#read(x, y, FG), true);
  }

  backgroundColor(x: number, y: number): number {
    return this.#palette.hex(this.#read(x, y, BG), false);
  }

  has(x: number, y: number, attribute: CellAttribute): boolean {
    return (this.#read(x, y, ATTRS) & ATTRIBUTE_BITS[attribute]) !== 0;
  }

  resolve(value: ColorValue, use: 'color' | 'backgroundColor' = 'color'): number {
    const color = resolveColor(value, this.#pass.node);
    return this.#palette.hex(color === INHERIT ? DEFAULT_COLOR : color, use === 'color');
  }

  clone(): Cells {
    return new CellWindow(this.#pass, this.#words.slice(), this.beneath);
  }

  setChar(x: number, y: number, char: string): void {
    const at = this.#at(x, y);
    if (at < 0) return;
    const words = this.#words;
    const { ambiguousWidth, asciiOnly, glyphs } = this.#pass.node.tree;
    words[at] = BLANK;
    words[at + ATTRS] &= ~WIDE;
    if (char === ' ') return;
    const shaped = shapeString(String(char), ambiguousWidth);
    const text = textOf(shaped, 0, 1);
    const point = text.codePointAt(0) ?? 0;
    if (point <= 32) return;
    if (shaped.units.charCodeAt(1) === VOID_UNIT) {
      if (this.#at(x + 1, y) < 0) return;
      words[at + ATTRS] |= WIDE;
      words[at + CELL] = VOID;
      words[at + CELL + ATTRS] &= ~WIDE;
    }
    if (text.length > (point > 0xffff ? 2 : 1)) words[at] = glyphs.clusterId(text);
    else words[at] = asciiOnly ? asciiFallback(point) : point;
  }

  setColor(x: number, y: number, color: number | ColorValue): void {
    this.#setColorWord(this.#at(x, y), FG, color);
  }

  setBackgroundColor(x: number, y: number, color: number | ColorValue): void {
    this.#setColorWord(this.#at(x, y), BG, color);
  }

  set(x: number, y: number, attribute: CellAttribute, isOn: boolean): void {
    const at = this.#at(x, y);
    if (at < 0 || this.has(x, y, attribute) === isOn) return;
    if (isOn) this.#words[at + ATTRS] |= attribute === 'underline' ? 1 << UNDERLINE_SHIFT : ATTRIBUTE_BITS[attribute];
    else this.#words[at + ATTRS] &= ~ATTRIBUTE_BITS[attribute];
  }

  copy(x: number, y: number, source: ReadonlyCells, sourceX = x, sourceY = y): void {
    const at = this.#at(x, y);
    if (at < 0) return;
    const window = source as CellWindow;
    const from = window.#at(sourceX, sourceY);
    for (let word = 0; word < CELL; word++) this.#words[at + word] = from < 0 ? 0 : window.#words[from + word];
  }

  /** Where a cell starts in the words, or -1 if it is out of reach. */
  #at(x: number, y: number): number {
    const { visible, origin, stride, isOpen } = this.#pass;
    const isInside =
      x >= visible.x && x < visible.x + visible.width && y >= visible.y && y < visible.y + visible.height;
    return isInside && isOpen ? origin + (y | 0) * stride + (x | 0) * CELL : -1;
  }

  #read(x: number, y: number, word: number): number {
    const at = this.#at(x, y);
    return at < 0 ? 0 : this.#words[at + word];
  }

  #setColorWord(at: number, word: number, value: number | ColorValue): void {
    if (at < 0) return;
    const isText = word === FG;
    const old: Color = this.#words[at + word];
    // This colour is the id of a picture, which any other would lose.
    if (isPinned(old)) return;
    if (typeof value === 'number') {
      if (value !== this.#palette.hex(old, isText)) this.#words[at + word] = opaque(value);
      return;
    }
    const color = resolveColor(value, this.#pass.node);
    if (color === INHERIT || alphaOf(color) === 0) return;
    this.#words[at + word] = isTranslucent(color)
      ? this.#palette.blend(old, color, alphaOf(color), isText, isText)
      : color;
  }
}
