import type { Cells, ColorValue } from '@tessera/react';
import { mixRgb } from '@tessera/react';

/** Takes a cell `amount` of the way to being gone, from 0 to 1. */
export type CellFader = (x: number, y: number, amount: number) => void;

/** Fades cells into what is beneath them. Characters beneath show through blanks, and take over in the second half. */
function fadeIntoBackdrop(cells: Cells): CellFader {
  const { beneath } = cells;
  return (x, y, amount) => {
    if (amount <= 0) return;
    if (amount >= 1) return cells.copy(x, y, beneath);
    const background = mixRgb(cells.backgroundColor(x, y), beneath.backgroundColor(x, y), amount);
    const isBlank = cells.isBlank(x, y);
    const isContested = !isBlank && !beneath.isBlank(x, y);
    if (isBlank ? !beneath.isBlank(x, y) : isContested && amount > 0.5) {
      cells.copy(x, y, beneath);
      cells.setColor(x, y, mixRgb(background, beneath.color(x, y), isContested ? 2 * amount - 1 : amount));
    } else if (!isBlank) {
      cells.setColor(x, y, mixRgb(cells.color(x, y), background, isContested ? 2 * amount : amount));
    }
    cells.setBackgroundColor(x, y, background);
  };
}

/** Fades cells into a colour, or without one into what is beneath. */
export function fader(cells: Cells, color: ColorValue | undefined): CellFader {
  if (color === undefined) return fadeIntoBackdrop(cells);
  const target = cells.resolve(color, 'backgroundColor');
  return (x, y, amount) => {
    if (amount <= 0) return;
    if (amount >= 1) cells.setChar(x, y, ' ');
    cells.setColor(x, y, mixRgb(cells.color(x, y), target, amount));
    cells.setBackgroundColor(x, y, amount < 1 ? mixRgb(cells.backgroundColor(x, y), target, amount) : color);
  };
}
