import { type CursorShape, toRgb } from '@tessera/engine';
import { useLayoutEffect } from 'react';
import { useRuntime } from '../app/runtime.js';

/** How the terminal's cursor looks. What is left out stays as the user has it. */
export interface CursorStyle {
  readonly shape?: CursorShape;
  /** Any colour but a token. For one of those, pass `theme.color(token)`. */
  readonly color?: string;
}

/** Gives the terminal's cursor a shape and a colour for as long as the component is mounted. */
export function useCursorStyle({ shape, color }: CursorStyle): void {
  const { window, tree } = useRuntime();
  useLayoutEffect(() => shape && window.pushMode('cursorShape', shape), [window, shape]);
  useLayoutEffect(() => {
    if (color === undefined || color === 'default') return;
    const rgb = toRgb(color);
    if (rgb) return window.pushMode('cursorColor', Buffer.from([rgb.red, rgb.green, rgb.blue]).toString('hex'));
    tree.warn(`"${color}" is not a colour, so the cursor keeps its own.`);
  }, [window, tree, color]);
}
