import { bitmapFont } from '../load-codecs.cjs';
import { type Font, knownLetters } from './font.js';

const SIDE = 8;
/** ASCII, Latin-1 and Greek. */
const SUPPORTED_CHARACTERS = /[ -~\xa0-\xffΑ-Ωα-ω]/;

let bitmaps: InstanceType<ReturnType<typeof bitmapFont>> | undefined;

function pixelFont(across: 1 | 2, isBold: boolean): Font {
  const write = (text: string): string[][] => {
    bitmaps ??= new (bitmapFont())();
    const font = bitmaps;
    const letters = knownLetters(text, (letter) => SUPPORTED_CHARACTERS.test(letter)).map((letter) =>
      font.getBitmap_byIndex(font.getIndexForLetter(letter)),
    );
    // Bold repeats each pixel to its right, and so needs a column more.
    const weigh = (row: number[]): number[] => (isBold ? [...row, 0].map((bit, x) => bit || row[x - 1]) : row);
    return Array.from({ length: SIDE }, (_, y) =>
      letters.flatMap((rows) => weigh(rows[y]).map((bit) => (bit ? '█' : ' '))),
    );
  };
  return { across, down: 2, write };
}

/** One of the built-in fonts, all made from the same 8×8 letters. */
export function findPixelFont(name: string): Font | undefined {
  if (name === 'quadrant') return pixelFont(2, false);
  return name === 'pixel' || name === 'pixel-bold' ? pixelFont(1, name === 'pixel-bold') : undefined;
}
