import {
  Box,
  Canvas,
  type DOMElement,
  type Surface,
  type TextStyle,
  useBoxMetrics,
  useIsScreenReaderEnabled,
  useLatest,
  useStable,
  type WindowSize,
} from '@tessera/react';
import { type ReactNode, useLayoutEffect, useMemo, useRef } from 'react';
import { useTerminalMouse } from '../input/use-terminal-mouse.js';
import { emulatorOf, type TerminalScreen } from '../terminal-screen.js';
import { paintBuffer } from './paint-buffer.js';
import { useDroppedRows } from './use-dropped-rows.js';
import { type TerminalSelectionProps, useSelection, within } from './use-selection.js';

/** A selection that the app keeps is painted with the cells, so the mouse's own must not show. */
const UNMARKED: TextStyle = { color: '' };

interface ViewportProps extends TerminalSelectionProps {
  /** An empty one inverts. */
  readonly selectionStyle: TextStyle;
  readonly screen: TerminalScreen;
  /** Changes whenever the screen has. */
  readonly version: number;
  readonly isFocused: boolean;
  readonly scrollWheel: boolean;
  readonly onMouseInput: ((data: string) => void) | undefined;
  readonly onResize: ((size: WindowSize) => void) | undefined;
  readonly onScrollTo: (offset: number) => void;
}

/**
 * The cells of a screen. They are one canvas as tall as the history, in a scrolling box, so the wheel and text
 * selection are the app's own. Only the rows in view are painted.
 */
export function Viewport(props: ViewportProps): ReactNode {
  const { screen, version, isFocused, scrollWheel, onMouseInput, onScrollTo } = props;
  const { xterm } = emulatorOf(screen);
  const ref = useRef<DOMElement>(null);
  const { width, height } = useBoxMetrics(ref);
  const onResize = useLatest(props.onResize);
  useLayoutEffect(() => {
    if (width < 1 || height < 1) return;
    screen.resize(width, height);
    onResize.current?.({ columns: screen.columns, rows: screen.rows });
  }, [screen, width, height, onResize]);

  const top = useDroppedRows(xterm);
  useSelection(ref, screen, top, props);
  const range = within(props.selection, screen);
  const marked = useStable(range ? { ...range, style: props.selectionStyle } : undefined);
  // A canvas repaints when it gets a new function.
  const paint = useMemo(
    () => (surface: Surface) => {
      const active = emulatorOf(screen).xterm?.buffer.active;
      if (active) paintBuffer(surface, active, top, marked);
    },
    [screen, top, version, marked],
  );

  const { historyRows, scrollOffset, cursor } = screen;
  const liveTop = top + historyRows;
  const showsCursor = xterm && isFocused && cursor.visible && scrollOffset === 0;
  const mouse = useTerminalMouse(screen, onMouseInput);
  const spoken = useIsScreenReaderEnabled() ? screen.lines().join('\n').trimEnd() : undefined;
  return (
    <Box
      ref={ref}
      position="absolute"
      width="100%"
      height="100%"
      flexDirection="column"
      overflowX="hidden"
      overflowY="scroll"
      scrollTop={liveTop - scrollOffset}
      onScroll={scrollWheel ? (offsets) => onScrollTo(liveTop - offsets.top) : undefined}
      scrollsForWidget
      selectionStyle={props.selection === undefined ? undefined : UNMARKED}
      {...mouse}
    >
      <Canvas
        height={liveTop + screen.rows}
        flexShrink={0}
        paint={paint}
        cursor={showsCursor ? { x: cursor.x, y: liveTop + cursor.y } : undefined}
        aria-label={spoken}
      />
    </Box>
  );
}
