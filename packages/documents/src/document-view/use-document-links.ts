import { type DOMElement, type Rect, useKeymap, useLatest } from '@tessera/react';
import { type RefObject, useEffect, useState } from 'react';
import type { Links } from '../markdown/pressable-link.js';
import type { BlockView } from './use-block-window.js';

/** The links of a `DocumentView`. */
export interface DocumentLinkProps {
  /**
   * Gets the address of a Markdown link, as it was written, on a click or Enter. With it, Tab goes from link to link.
   * @default none, and only the terminal opens links
   */
  readonly onLinkPress?: (address: string) => void;
  /** Another link is selected. It gets `undefined` for none. */
  readonly onLinkHighlight?: (address: string | undefined) => void;
}

interface Reader {
  readonly view: BlockView;
  readonly isAtStart: boolean;
  readonly isAtEnd: boolean;
  readonly within: RefObject<DOMElement | null>;
}

/** How far a view has to scroll to show the first row of a link. */
const distance = ({ y }: Rect, frame: Rect): number =>
  y < frame.y ? y - frame.y : Math.max(0, y - (frame.y + frame.height - 1));

/** Selects and presses the links that are laid out, and binds the keys for that. */
export function useDocumentLinks(
  props: DocumentLinkProps,
  { view, isAtStart, isAtEnd, within }: Reader,
): { links: Links | undefined; selected: DOMElement | undefined } {
  const latest = useLatest(props);
  const [selected, select] = useState<DOMElement>();
  const [links] = useState<Links>(() => ({
    addresses: new Map(),
    press(link): void {
      select(link);
      latest.current.onLinkPress?.(links.addresses.get(link) ?? '');
    },
  }));
  useEffect(() => void latest.current.onLinkHighlight?.(selected && links.addresses.get(selected)), [selected]);

  // Enter must not follow a link that the user cannot see.
  useEffect(() => {
    if (!selected || !view.isPlaced()) return;
    const [rect, frame] = [selected.getBoundingRect(), view.viewport.current?.getBoundingRect()];
    if (frame && (rect.width === 0 || distance(rect, frame) !== 0)) select(undefined);
  });

  /** Only the blocks within a page of the view are laid out. If they have no further link, it turns the page. */
  const move = (direction: 1 | -1): boolean => {
    const frame = view.viewport.current?.getBoundingRect();
    if (!frame) return false;
    const placed = Array.from(links.addresses.keys(), (link) => ({ link, rect: link.getBoundingRect() }))
      .filter(({ rect }) => rect.width > 0)
      // A link that wraps starts at the left edge, but it is the last one on its first row.
      .sort(({ rect: a }, { rect: b }) => direction * (a.y - b.y || a.height - b.height || a.x - b.x));
    const at = placed.findIndex(({ link }) => link === selected);
    const next = at >= 0 ? placed[at + 1] : placed.find(({ rect }) => direction * distance(rect, frame) >= 0);
    select(next?.link);
    if (!next && (direction > 0 ? isAtEnd : isAtStart)) return false;
    const rows = next ? distance(next.rect, frame) : direction * view.height;
    if (rows !== 0) view.scrollBy(next ? rows + direction * (frame.height >> 2) : rows);
    return true;
  };
  const isOn = props.onLinkPress !== undefined;
  useKeymap(
    {
      'documentView.pressLink': {
        keys: 'enter',
        label: 'follow',
        enabled: selected !== undefined,
        run: () => selected && links.press(selected),
      },
      'documentView.nextLink': { keys: 'tab', label: 'link', description: 'next link', run: () => move(1) },
      'documentView.previousLink': { keys: 'shift+tab', description: 'previous link', run: () => move(-1) },
    },
    { within, isActive: isOn },
  );
  return { links: isOn ? links : undefined, selected };
}
