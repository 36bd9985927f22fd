import { type DOMElement, measureElement, useBoxMetrics, useTextSelection, useVirtualSelection } from '@tessera/react';
import { type HeldRow, holdRow, type ItemRow, rewrappedRow, rowAt, totalHeight } from '@tessera/support';
import { type RefObject, useLayoutEffect, useReducer, useRef, useState } from 'react';
import { type Anchor, BlockWindow, type Plan } from './block-window.js';
import type { Blocks } from './formatter.js';

/** The blocks around the view, and the means to move it. */
export interface BlockView extends Plan {
  readonly window: BlockWindow;
  /** For the box that scrolls, for the column inside it, and for each block in that. */
  readonly viewport: RefObject<DOMElement | null>;
  readonly content: RefObject<DOMElement | null>;
  readonly elements: Map<number, DOMElement>;
  /** The empty rows to leave above the first block. */
  readonly padding: number;
  readonly height: number;
  /** The rows of the whole document, counted no further than the most that the view asks for. */
  readonly naturalHeight: number;
  /** Whether the viewport is where it was last asked to be. Until then, further passes are to come. */
  readonly isPlaced: () => boolean;
  readonly scrollTo: (anchor: Anchor) => void;
  readonly scrollBy: (rows: number) => void;
  /** Scrolls to a column once the blocks that are to be shown have been laid out. */
  readonly scrollSideways: (left: number) => void;
  readonly onScroll: (offsets: { top: number }) => void;
}

/** A selection is kept in the coordinates of the content. Blocks that come in above it take their rows from these. */
const HEADROOM = 20_000;
/** The blocks that are kept laid out for the sake of a selection. */
const MAX_SELECTED_BLOCKS = 5000;
/** Each pass lays out the blocks that the last one found to be missing. */
const MAX_PASSES = 12;

const isSameRow = (a: ItemRow, b: ItemRow): boolean => a.index === b.index && a.offset === b.offset;

/**
 * Scrolls through blocks whose heights are only known once they are laid out. The place is kept as a block and a row
 * of it, so nothing far above has to be measured. All passes come before the frame is drawn.
 */
export function useBlockWindow(blocks: Blocks, maxRows: number, defaultAnchor: () => Anchor): BlockView {
  const [viewport, content] = [useRef<DOMElement>(null), useRef<DOMElement>(null)];
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  const [state] = useState(() => ({
    anchor: defaultAnchor(),
    heights: new Map<number, number>(),
    elements: new Map<number, DOMElement>(),
    shown: { first: 0, end: 0, padding: 0 },
    left: undefined as number | undefined,
    width: 0,
    /** The top row as it was last placed, also for when its block has other rows. */
    top: undefined as Anchor | undefined,
    held: undefined as HeldRow | undefined,
    passes: 0,
    isPlacing: false,
  }));
  const { height, hasMeasured } = useBoxMetrics(viewport);
  // A block may change its height by itself, as an image does when it has loaded.
  useBoxMetrics(content);
  const selection = useTextSelection();
  const { isHeld } = useVirtualSelection(viewport);
  const window = new BlockWindow(blocks, state.heights);

  const arrange = (): Plan & { padding: number; naturalHeight: number; losesSelection: boolean } => {
    const plan = window.plan(state.anchor, Math.max(1, height));
    const { shown } = state;
    const [first, end] = [Math.min(plan.first, shown.first), Math.max(plan.end, blocks.clamp(shown.end - 1) + 1)];
    const canKeep = (isHeld || selection.hasSelection) && end - first <= MAX_SELECTED_BLOCKS;
    const padding = canKeep ? shown.padding - window.rowsBetween(first, shown.first) : -1;
    const around = padding >= 0 ? { first, end, padding } : { padding: plan.first > 0 ? HEADROOM : 0 };
    return { ...plan, ...around, naturalHeight: totalHeight(window, maxRows), losesSelection: padding < 0 };
  };
  const arranged = arrange();
  const { anchor } = state;

  useLayoutEffect(() => {
    // An effect may have chosen another place since this was rendered.
    if (!hasMeasured || !viewport.current || anchor !== state.anchor) return;
    // The metrics may be a render behind the layout that is measured here.
    const { width, height: presentHeight } = measureElement(viewport.current);
    const isRewrapped = width !== state.width;
    let hasChanged = isRewrapped;
    if (isRewrapped) state.heights.clear();
    state.width = width;
    for (const [index, element] of state.elements) {
      const measured = measureElement(element).height;
      hasChanged ||= measured !== state.heights.get(index);
      state.heights.set(index, measured);
    }
    if (isRewrapped && anchor === state.top && state.held) {
      state.top = { index: anchor.index, offset: rewrappedRow(state.held, window.heightOf(anchor.index)) };
      state.anchor = state.top;
    }
    if (hasChanged && state.passes++ < MAX_PASSES) return redraw();
    // A plan for more rows than there are may have moved the top up to fill them. The new metrics bring another render.
    if (presentHeight < height) return;
    const { top, first, end, padding, losesSelection } = arranged;
    if (losesSelection && selection.hasSelection && first !== state.shown.first) selection.clear();
    state.held = holdRow(state.held, top.offset, window.heightOf(top.index));
    Object.assign(state, { anchor: top, top, shown: { first, end, padding }, passes: 0, isPlacing: true });
    viewport.current?.scrollTo({ top: padding + window.rowsBetween(first, top.index) + top.offset, left: state.left });
    Object.assign(state, { isPlacing: false, left: undefined });
  });

  const scrollTo = (anchor: Anchor): void => {
    state.anchor = anchor;
    redraw();
  };
  return {
    ...arranged,
    window,
    viewport,
    content,
    elements: state.elements,
    height,
    isPlaced: () => state.anchor === state.top && state.passes === 0,
    scrollTo,
    scrollBy: (rows) => scrollTo({ ...state.anchor, offset: (state.anchor.offset ?? 0) + rows }),
    scrollSideways(left): void {
      state.left = left;
      redraw();
    },
    onScroll({ top }): void {
      const row = rowAt(window, { index: state.shown.first, offset: top - state.shown.padding });
      if (!state.isPlacing && !isSameRow(row, { offset: 0, ...state.anchor })) scrollTo(row);
    },
  };
}
