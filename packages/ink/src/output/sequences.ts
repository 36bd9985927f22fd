export const HIDE_CURSOR = '\x1b[?25l';
export const SHOW_CURSOR = '\x1b[?25h';
export const ENTER_ALTERNATE = '\x1b[?1049h';
export const LEAVE_ALTERNATE = '\x1b[?1049l';
export const BEGIN_UPDATE = '\x1b[?2026h';
export const END_UPDATE = '\x1b[?2026l';
export const HOME = '\x1b[1;1H';
export const ERASE_BELOW = '\x1b[J';

export const up = (rows: number): string => (rows > 0 ? `\x1b[${rows}A` : '');
export const down = (rows: number): string => (rows > 0 ? `\x1b[${rows}B` : '');
export const toColumn = (x: number): string => `\x1b[${x + 1}G`;

/** Erases the cursor's row and those above it, and ends at the start of the first. */
export const eraseRows = (count: number): string =>
  count > 0 ? `${`\x1b[2K${up(1)}`.repeat(count - 1)}\x1b[2K\x1b[G` : '';
