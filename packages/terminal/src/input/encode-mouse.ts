import type { MouseButton, MouseEvent, Point } from '@tessera/react';

export type MouseAction = 'down' | 'up' | 'move' | 'wheel';

const BUTTONS: Record<MouseButton, number> = { left: 0, middle: 1, right: 2, none: 3, back: 128, forward: 129 };
const MOTION = 32;
const WHEEL = { up: 64, down: 65, left: 66, right: 67 };

function wheelButton({ deltaX, deltaY, shift }: MouseEvent): number {
  // With Shift, the app has turned an upright wheel sideways. The program gets what really happened.
  if (deltaY !== 0 || shift) return (deltaY || deltaX) < 0 ? WHEEL.up : WHEEL.down;
  return deltaX < 0 ? WHEEL.left : WHEEL.right;
}

/** A mouse report for a cell that is counted from 0, or nothing if the old encoding cannot say it in ASCII. */
export function encodeMouse(action: MouseAction, event: MouseEvent, { x, y }: Point, isSgr: boolean): string {
  const button = action === 'wheel' ? wheelButton(event) : BUTTONS[action === 'up' && !isSgr ? 'none' : event.button];
  const held = (event.shift ? 4 : 0) | (event.meta ? 8 : 0) | (event.ctrl ? 16 : 0);
  const code = button | held | (action === 'move' ? MOTION : 0);
  if (isSgr) return `\x1b[<${code};${x + 1};${y + 1}${action === 'up' ? 'm' : 'M'}`;
  const bytes = [code + 32, x + 33, y + 33];
  return Math.max(...bytes) < 128 ? `\x1b[M${String.fromCharCode(...bytes)}` : '';
}
