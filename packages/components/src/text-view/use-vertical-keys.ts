import { type DOMElement, type KeyAction, useKeymap } from '@tessera/react';
import { type RefObject, useRef } from 'react';
import { motions } from '../editing/motions.js';
import { comparePositions } from '../editing/position.js';
import type { TextBuffer } from '../editing/text-buffer.js';
import type { RowLayout } from './row-layout.js';

/**
 * Binds the actions that move the caret by rows and by pages of `page` rows. The caret returns to its column after a
 * short row. Up in the first row and Down in the last go on, to a history or a list outside.
 */
export function useVerticalKeys(
  buffer: TextBuffer,
  layout: RowLayout,
  page: number,
  within: RefObject<DOMElement | null>,
): void {
  const goal = useRef({ x: 0, version: -1 });

  const move = (rows: number, extend: boolean): boolean => {
    const { caret, lines } = buffer;
    const x = goal.current.version === buffer.getVersion() ? goal.current.x : layout.xOf(caret);
    const from = layout.rowAt(caret);
    const to = layout.step(from, rows);
    const isStuck = to.line === from.line && to.start === from.start;
    if (isStuck && !extend && !buffer.hasSelection) return false;
    const target = isStuck ? motions[rows < 0 ? 'start' : 'end'](lines) : layout.positionAt(to, x);
    if (!extend || comparePositions(target, caret) !== 0) buffer.move(() => target, extend);
    goal.current = { x, version: buffer.getVersion() };
    return true;
  };

  const moves: [action: string, rows: number, keys: string[], where: string][] = [
    ['Up', -1, ['up', 'ctrl+p'], 'up'],
    ['Down', 1, ['down', 'ctrl+n'], 'down'],
    ['PageUp', -page, ['pageup'], 'a page up'],
    ['PageDown', page, ['pagedown'], 'a page down'],
  ];
  const actions = moves.flatMap(([action, rows, keys, where]): [string, KeyAction][] => [
    [`edit.move${action}`, { keys, description: `move ${where}`, run: () => move(rows, false) }],
    [`edit.select${action}`, { keys: `shift+${keys[0]}`, description: `select ${where}`, run: () => move(rows, true) }],
  ]);
  useKeymap(Object.fromEntries(actions), { within });
}
