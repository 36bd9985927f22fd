import {
  type BoxProps,
  type Cells,
  type DOMElement,
  measureElement,
  type ScrollModel,
  useKeymap,
  useScroll,
  useTextWidth,
} from '@tessera/react';
import type { RefObject } from 'react';

/** A corner and a stroke stay to the right of a mark. */
const MARK_INSET = 2;

/** Says whether there was anywhere to go. */
function scrollByPage(element: DOMElement | null, direction: 1 | -1): boolean {
  if (!element) return false;
  const { scrollTop } = element;
  element.scrollTo({ top: scrollTop + direction * Math.max(1, measureElement(element).clientHeight - 1) });
  return element.scrollTop !== scrollTop;
}

interface OverflowOptions {
  /** The first word of the actions' names. */
  readonly actions: string;
  /** Whether the keys also work while another overlay traps them. */
  readonly global?: boolean;
  /** Whether Up and Down scroll too, where nothing else takes them. */
  readonly arrows?: boolean;
}

/** Follows a box that scrolls, and binds the page keys to it while its content is too tall. */
export function usePageKeys(
  ref: RefObject<DOMElement | null>,
  { actions, global, arrows = false }: OverflowOptions,
): ScrollModel {
  const scroll = useScroll(ref, { keys: false });
  useKeymap(
    {
      'scroll.up': { keys: 'up', enabled: arrows, description: 'scroll up', run: () => scroll.scrollBy({ top: -1 }) },
      'scroll.down': {
        keys: 'down',
        enabled: arrows,
        description: 'scroll down',
        run: () => scroll.scrollBy({ top: 1 }),
      },
      // What has the focus may need the plain keys for itself.
      [`${actions}.pageUp`]: {
        keys: ['pageup', 'alt+pageup'],
        description: 'page up',
        run: () => scrollByPage(ref.current, -1),
      },
      [`${actions}.pageDown`]: {
        keys: ['pagedown', 'alt+pagedown'],
        label: 'more',
        description: 'page down',
        run: () => scrollByPage(ref.current, 1),
      },
    },
    { global, isActive: scroll.maxTop > 0 },
  );
  return scroll;
}

/** The page keys for the frame of an overlay, and its `afterPaint`, which counts the hidden rows in its border. */
export function useOverflow(
  ref: RefObject<DOMElement | null>,
  options: OverflowOptions & Pick<BoxProps, 'afterPaint'>,
): Pick<ScrollModel, 'top' | 'maxTop'> & Pick<BoxProps, 'afterPaint'> {
  const { top, maxTop } = usePageKeys(ref, options);
  const widthOf = useTextWidth();
  const mark = (cells: Cells, y: number, arrow: string, count: number): void => {
    if (count <= 0) return;
    const text = [` ${arrow} ${count} more `, `${arrow} more`, arrow].find(
      (each) => widthOf(each) <= cells.width - 2 * MARK_INSET,
    );
    let x = text ? cells.width - MARK_INSET - widthOf(text) : cells.width - widthOf(arrow);
    for (const character of text ?? arrow) {
      cells.setChar(x, y, character);
      x += widthOf(character);
    }
  };
  const afterPaint = (cells: Cells): void => {
    mark(cells, 0, '↑', top);
    mark(cells, cells.height - 1, '↓', maxTop - top);
    options.afterPaint?.(cells);
  };
  return { top, maxTop, afterPaint: maxTop > 0 ? afterPaint : options.afterPaint };
}
