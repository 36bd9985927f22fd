import {
  Box,
  type BoxProps,
  type DOMElement,
  type Point,
  Portal,
  type Rect,
  useBoundingRect,
  useWindowSize,
} from '@tessera/react';
import { type ReactNode, type RefObject, useRef } from 'react';
import { Overlay } from './overlay.js';
import { type PlacementProps, place } from './place.js';

/** Where a floating box goes, and how it closes. */
export interface FloatingProps extends PlacementProps {
  /** The element to stay beside, also as it moves or scrolls, or a cell counted from the app's top left one. */
  readonly anchor: RefObject<DOMElement | null> | Point;
  /** Makes it as wide as the anchor. With `'min'` it is at least that wide. @default false */
  readonly matchWidth?: boolean | 'min';
  /** With `'local'` it is stacked and clipped with the box around it, instead of above the app. @default 'root' */
  readonly scope?: 'root' | 'local';
  /** Takes the focus and the keys while it shows, and gives them back afterwards. @default false */
  readonly modal?: boolean;
  /** Called for Escape and for a click outside. Without it, the mouse reaches what is outside. */
  readonly onClose?: () => void;
  readonly children?: ReactNode;
}

interface OwnFloatingProps {
  /** Cells to stay beside, in place of the anchor's. */
  readonly beside?: Rect;
  readonly backdrop?: BoxProps;
}

const NO_ELEMENT: RefObject<null> = { current: null };
const PROBE = { position: 'absolute', top: 0, left: 0, width: 0, height: '100%' } as const;

/** Keeps its children beside an anchor. Measurements settle before a frame is drawn, so none shows them elsewhere. */
export function Floating(props: FloatingProps & OwnFloatingProps): ReactNode {
  const { anchor, beside, matchWidth, scope, modal, onClose, backdrop, children, ...how } = props;
  const [boxRef, originRef, viewRef] = [useRef<DOMElement>(null), useRef<DOMElement>(null), useRef<DOMElement>(null)];
  const owner = 'current' in anchor ? anchor : undefined;
  const followed = useBoundingRect(owner ?? NO_ELEMENT);
  const [box, origin, view] = [useBoundingRect(boxRef), useBoundingRect(originRef), useBoundingRect(viewRef)];
  const { columns, rows } = useWindowSize();

  const target = beside ?? ('current' in anchor ? followed : { x: anchor.x, y: anchor.y, width: 1, height: 1 });
  const isLocal = scope === 'local';
  // Inline, a portal starts at the first visible row and may grow to a windowful. A local box has the rows there are.
  const bounds = { x: 0, width: columns, y: isLocal ? view.y : origin.y, height: isLocal ? view.height : rows };
  const { x, y } = place(target, box, bounds, how);
  const anchorWidth = Math.min(target.width, columns);
  return (
    <Overlay layer="popover" {...{ scope, modal, onClose, owner, backdrop }} flexDirection="column">
      <Box ref={originRef} {...PROBE} />
      {isLocal && (
        <Portal>
          <Box ref={viewRef} {...PROBE} />
        </Portal>
      )}
      <Box
        ref={boxRef}
        position="absolute"
        left={x - origin.x}
        top={y - origin.y}
        flexDirection="column"
        width={matchWidth === true ? anchorWidth : undefined}
        minWidth={matchWidth === 'min' ? anchorWidth : undefined}
        maxWidth={columns}
        maxHeight={rows}
      >
        {children}
      </Box>
    </Overlay>
  );
}
