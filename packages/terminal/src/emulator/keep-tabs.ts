import type { Terminal as Xterm } from '@xterm/headless';

/** The parts of xterm.js that this needs, which its API does not reach. */
interface Internals {
  readonly _core?: {
    readonly _inputHandler?: { tab?(): boolean };
    readonly buffer: { readonly lines: { get(y: number): { setCellFromCodepoint?: SetCell } | undefined } };
  };
}
type SetCell = (x: number, codePoint: number, width: number, style: object) => void;

/**
 * A tab only moves the cursor. So that a copy can have it, this leaves one in the first of the empty cells that it has
 * passed, where it is erased and rewrapped with the rest. Without these internals, a copy has spaces.
 */
export function keepTabs(xterm: Xterm): void {
  const core = (xterm as Internals)._core;
  const input = core?._inputHandler;
  const move = input?.tab?.bind(input);
  if (!core || !input || !move) return;
  const cell = xterm.buffer.active.getNullCell();
  input.tab = (): boolean => {
    const buffer = xterm.buffer.active;
    const from = buffer.cursorX;
    const result = move();
    // Full-screen programs use tabs to get somewhere.
    if (buffer.type !== 'normal' || buffer.cursorX === from) return result;
    const y = buffer.baseY + buffer.cursorY;
    const line = buffer.getLine(y);
    for (let x = buffer.cursorX - 1; x >= from; x--)
      if (line?.getCell(x, cell)?.getCode() !== 0 || cell.getWidth() !== 1 || !cell.isAttributeDefault()) return result;
    core.buffer.lines.get(y)?.setCellFromCodepoint?.(from, 9, 1, cell);
    return result;
  };
}
