import type { ReportedColors } from '../color/palette.js';
import type { WindowSize } from '../grid/rect.js';
import type { Reply } from '../input/events.js';
import { identifyByAttributes, identifyByName, type TerminalIdentity } from './identify.js';

interface PixelSize {
  readonly width: number;
  readonly height: number;
}

/** What a terminal has said of itself. */
export interface Answers {
  readonly identity?: TerminalIdentity;
  readonly hasSixel?: boolean;
  readonly sixelColors?: number;
  /** It cuts a larger picture off. */
  readonly sixelSize?: PixelSize;
  readonly cellSize?: PixelSize;
  /** Whether `cellSize` was given outright. */
  readonly reportsPixels?: boolean;
  readonly hasKittyKeyboard?: boolean;
  readonly hasModifyOtherKeys?: boolean;
}

/** No font is larger, in pixels. */
const LARGEST_CELL = 256;

function cellSizeOf(pixels: PixelSize, { columns, rows }: WindowSize): PixelSize | undefined {
  const [width, height] = [Math.floor(pixels.width / columns), Math.floor(pixels.height / rows)];
  return Math.min(width, height) >= 1 && Math.max(width, height) <= LARGEST_CELL ? { width, height } : undefined;
}

/** Debian's xterm refuses to tell its size in pixels, but a limit below the one that came before is that size. */
function readSixelSize({ width, height }: PixelSize, known: Answers, window: WindowSize): Answers {
  const [sixelSize, largest] = [{ width, height }, known.sixelSize];
  const isWindow = !known.reportsPixels && largest && width < largest.width && height < largest.height;
  return { sixelSize, cellSize: (isWindow && cellSizeOf(sixelSize, window)) || known.cellSize };
}

/** What a reply adds to the earlier answers. */
export function readAnswer(reply: Reply, known: Answers, window: WindowSize): Answers | undefined {
  switch (reply.kind) {
    case 'name':
      return { identity: identifyByName(reply.name) };
    case 'version':
      return { identity: known.identity ?? identifyByAttributes(reply.model, reply.version, reply.patch) };
    case 'attributes':
      return { hasSixel: known.hasSixel || reply.hasSixel };
    case 'sixelColors':
      return { sixelColors: reply.count };
    case 'sixelSize':
      return readSixelSize(reply, known, window);
    case 'kittyKeyboard':
      return { hasKittyKeyboard: true };
    case 'modifyOtherKeys':
      return { hasModifyOtherKeys: true };
    case 'cellPixels':
    case 'windowPixels': {
      const cellSize = cellSizeOf(reply, reply.kind === 'cellPixels' ? { columns: 1, rows: 1 } : window);
      return cellSize && { cellSize, reportsPixels: true };
    }
    default:
      return undefined;
  }
}

/** Adds a reply to what is known of the terminal's colours, and says whether it is about them. */
export function noteColor(reply: Reply, colors: ReportedColors): boolean {
  if (reply.kind === 'palette') colors.palette[reply.index] = reply.hex;
  else if (reply.kind === 'foreground' || reply.kind === 'background') colors[reply.kind] = reply.hex;
  return 'hex' in reply;
}
