import { createKey, type MouseEvent, type MouseHandlers, wheelStep } from '@tessera/react';
import { clamp } from '@tessera/support';
import { useRef } from 'react';
import { emulatorOf, type TerminalScreen } from '../terminal-screen.js';
import { encodeKey } from './encode-key.js';
import { encodeMouse, type MouseAction } from './encode-mouse.js';

const within = (value: number, length: number): number => clamp(value, 0, length - 1);
const stop = (event: MouseEvent): void => event.stopPropagation();

/** The handlers that pass the mouse to the program. What they leave out scrolls and selects, as in any box. */
export function useTerminalMouse(screen: TerminalScreen, onInput: ((data: string) => void) | undefined): MouseHandlers {
  const isHeld = useRef(false);
  const { xterm, modes } = emulatorOf(screen);
  // While the history shows, the cells under the pointer are not those that the program knows.
  if (!xterm || !modes || !onInput || screen.scrollOffset > 0) return {};
  const { mouseTrackingMode: tracking, applicationCursorKeysMode: applicationCursorKeys } = xterm.modes;

  if (tracking === 'none') {
    if (xterm.buffer.active.type === 'normal') return {};
    // A full-screen program has no history, so the wheel presses its arrow keys.
    const onWheel = (event: MouseEvent): void => {
      const key = createKey(event.deltaY < 0 ? 'up' : 'down');
      const arrow = encodeKey(key, { applicationCursorKeys, kittyFlags: modes.kittyFlags, modifyOtherKeys: 0 });
      stop(event);
      if (arrow && event.deltaY !== 0) onInput(arrow.repeat(wheelStep()));
    };
    return { onWheel };
  }

  const report = (action: MouseAction, event: MouseEvent): void => {
    const cell = { x: within(event.localX, screen.columns), y: within(event.localY, screen.rows) };
    const data = encodeMouse(action, event, cell, modes.sgrMouse);
    stop(event);
    if (data !== '') onInput(data);
  };
  const onMouseDown = (event: MouseEvent): void => {
    isHeld.current = true;
    report('down', event);
  };
  if (tracking === 'x10') return { onMouseDown };

  const followsDrags = tracking !== 'vt200';
  const onMouseMove = (event: MouseEvent): void => {
    // The left button's moves come as a drag, which goes on outside the terminal.
    if (event.button === 'none' ? tracking === 'any' : event.button !== 'left' && isHeld.current) report('move', event);
  };
  return {
    onMouseDown,
    onMouseUp(event) {
      if (isHeld.current) report('up', event);
      isHeld.current = false;
    },
    onDrag: (event) => (followsDrags && event.phase === 'move' ? report('move', event) : stop(event)),
    onMouseMove: followsDrags ? onMouseMove : undefined,
    onWheel: (event) => report('wheel', event),
    onContextMenu: stop,
  };
}
