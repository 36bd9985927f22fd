import { contains, type TreeNode } from '@tessera/engine';
import { type RefObject, useLayoutEffect, useState, useSyncExternalStore } from 'react';
import { useRuntime } from '../app/runtime.js';
import type { DOMElement } from '../element/dom-element.js';
import { isDisabled } from '../element/event-path.js';
import type { DragEvent, MouseEvent } from '../element/handlers.js';
import { nodeOf } from '../element/node-element.js';
import type { MouseListener } from '../services/mouse/mouse.js';
import { useLatest } from './use-latest.js';
import { useRequestedMode } from './use-requested-mode.js';

type ElementRef = RefObject<DOMElement | null>;

function useMouseListener({ ref, type, handler }: MouseListener, isActive = true): void {
  const { mouse } = useRuntime();
  const latest = useLatest(handler);
  useRequestedMode('mouse', isActive);
  useLayoutEffect(() => {
    if (!isActive) return undefined;
    const listener: MouseListener = { ref, type, handler: (event) => latest.current(event) };
    mouse.listeners.add(listener);
    return () => void mouse.listeners.delete(listener);
  }, [mouse, latest, ref, type, isActive]);
}

function holds(ref: ElementRef, inner: TreeNode | undefined): boolean {
  const node = nodeOf(ref.current);
  return node !== undefined && contains(node, inner) && !isDisabled(node);
}

/** The options of `useMouse`. */
export interface UseMouseOptions {
  /** While false, the handler is not called. @default true */
  readonly isActive?: boolean;
  /** Also asks for the moves of the pointer while no button is down. @default true */
  readonly motion?: boolean;
}

/** Calls a handler for each mouse event, anywhere in the app, that no element has stopped. */
export function useMouse(
  handler: (event: MouseEvent) => void,
  { isActive = true, motion = true }: UseMouseOptions = {},
): void {
  useRequestedMode('motion', isActive && motion);
  useMouseListener(
    { handler: (event) => (event.type === 'enter' || event.type === 'leave' ? undefined : handler(event)) },
    isActive,
  );
}

/** Whether the pointer is over an element that is not disabled. */
export function useHover(ref: ElementRef): boolean {
  const { hovered } = useRuntime().mouse;
  useRequestedMode('motion');
  return useSyncExternalStore(hovered.subscribe, () => holds(ref, hovered.get()));
}

/** Whether the left button is held down on an element. `onPress` is called when that ends in a click. */
export function usePress(ref: ElementRef, onPress?: (event: MouseEvent) => void): boolean {
  const { pressed } = useRuntime().mouse;
  useMouseListener({ ref, type: 'click', handler: (event) => onPress?.(event) });
  return useSyncExternalStore(pressed.subscribe, () => holds(ref, pressed.get()));
}

/** How far an element is being dragged. */
export interface DragState {
  readonly isDragging: boolean;
  /** The columns from where the drag began. */
  readonly deltaX: number;
  /** The rows from where the drag began. */
  readonly deltaY: number;
}

const AT_REST: DragState = { isDragging: false, deltaX: 0, deltaY: 0 };

/** Follows a drag that begins on an element, wherever the pointer then goes. */
export function useDrag(ref: ElementRef, onDrag?: (event: DragEvent) => void): DragState {
  const [state, setState] = useState(AT_REST);
  const handler = (event: MouseEvent): void => {
    const { phase, deltaX, deltaY } = event as DragEvent;
    setState(phase === 'end' ? AT_REST : { isDragging: true, deltaX, deltaY });
    onDrag?.(event as DragEvent);
  };
  useMouseListener({ ref, type: 'drag', handler });
  return state;
}
