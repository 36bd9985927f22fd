import { Scrollbar, useScrollerStyle, useScrollProps, useWidget, type WidgetProps } from '@tessera/components';
import {
  Box,
  type DOMElement,
  Text,
  useColorScheme,
  useLatest,
  useStable,
  useTerminalColors,
  type WindowSize,
} from '@tessera/react';
import { usePartStyles } from '@tessera/theme';
import { type ReactNode, useImperativeHandle, useInsertionEffect, useLayoutEffect, useRef } from 'react';
import { useTerminalKeys } from './input/use-terminal-keys.js';
import { emulatorOf, type TerminalScreen } from './terminal-screen.js';
import { useScreenFrames } from './view/use-screen-frames.js';
import type { TerminalSelectionProps } from './view/use-selection.js';
import { Viewport } from './view/viewport.js';

/** The props of `Terminal`. */
export interface TerminalProps
  extends Omit<WidgetProps<'placeholder' | 'scrollbar' | 'selection'>, 'onScroll'>,
    TerminalSelectionProps {
  /** The emulator to show. It is kept at the size of the widget. */
  readonly screen: TerminalScreen;
  /** Gets what is meant for the program: keys, pastes, mouse reports and answers. Without it, keys go on to the app. */
  readonly onInput?: (data: string) => void;
  /** The screen has been given a size: once it is laid out, and at each change. It is never empty. */
  readonly onResize?: (size: WindowSize) => void;
  /** The action `terminal.release` has given the focus back. */
  readonly onRelease?: () => void;
  /** The program has set its title. */
  readonly onTitle?: (title: string) => void;
  /** The program has rung the bell. */
  readonly onBell?: () => void;
  /** The view is now this many rows before the end. */
  readonly onScrollOffsetChange?: (offset: number) => void;
  /** Passes the mouse to a program that asks for it. @default true */
  readonly forwardMouse?: boolean;
  /** Lets the mouse scroll the history. @default true */
  readonly scrollWheel?: boolean;
  /** Keeps a column on the right for a scrollbar. @default false */
  readonly scrollbar?: boolean;
  /** Text that shows while the screen is blank. @default none */
  readonly placeholder?: ReactNode;
}

/** Shows a `TerminalScreen`, and turns keys and the mouse into input for the program behind it. */
export function Terminal({
  screen,
  onInput,
  onResize,
  onRelease,
  onTitle,
  onBell,
  onScrollOffsetChange,
  forwardMouse = true,
  scrollWheel = true,
  scrollbar = false,
  placeholder,
  selection,
  onSelectionChange,
  ...props
}: TerminalProps): ReactNode {
  const emulator = emulatorOf(screen);
  const [version, refresh] = useScreenFrames(emulator);
  const element = useRef<DOMElement>(null);
  const { root, ref, part, isFocused } = useWidget('Terminal', props, {
    'aria-role': 'region',
    focusable: true,
    defaultStyle: { flexGrow: 1, flexShrink: 1 },
    ...useTerminalKeys(element, screen, { onInput, onRelease }),
  });
  const frame = useScrollerStyle(isFocused, props);
  const parts = usePartStyles(ref, { selection: {} }, props.styles);
  const selectionStyle = useStable({ ...parts.selection, ...props.selectionStyle });
  useImperativeHandle(element, () => ref.current as DOMElement, [ref]);

  const latest = useLatest({ onInput, onTitle, onBell, onScrollOffsetChange });
  // Unlike other effects, this one stays while an Activity hides the terminal, where its program still needs answers.
  useInsertionEffect(
    () =>
      emulator.listen({
        reply: (data) => latest.current.onInput?.(data),
        title: (title) => latest.current.onTitle?.(title),
        bell: () => latest.current.onBell?.(),
      }),
    [emulator, latest],
  );
  const scheme = useColorScheme({ isActive: onInput !== undefined });
  const colors = useTerminalColors({ isActive: onInput !== undefined });
  useLayoutEffect(() => emulator.setColors(scheme, colors), [emulator, scheme, colors]);

  const { historyRows, scrollOffset } = screen;
  const reportedOffset = useRef(scrollOffset);
  useLayoutEffect(() => {
    if (scrollOffset !== reportedOffset.current) latest.current.onScrollOffsetChange?.(scrollOffset);
    reportedOffset.current = scrollOffset;
  }, [scrollOffset, latest]);
  const scrollTo = (offset: number): void => {
    screen.scrollTo(offset);
    // The next notch of a burst has to start from here, and does not wait for a frame.
    refresh();
  };
  useScrollProps(props, {
    top: historyRows - scrollOffset,
    extent: `${historyRows} ${screen.rows}`,
    scrollTo: ({ top }) => top === undefined || scrollTo(Math.max(0, historyRows - top)),
  });

  return (
    <Box {...root} selectionStyle={selectionStyle} defaultStyle={{ ...frame, ...root.defaultStyle }}>
      <Box height={emulator.naturalRows} flexGrow={1} flexShrink={1} overflow="hidden">
        <Box flexGrow={1} flexBasis={0}>
          <Viewport
            screen={screen}
            version={version}
            isFocused={isFocused}
            scrollWheel={scrollWheel && !props.disabled}
            onMouseInput={forwardMouse && !props.disabled ? onInput : undefined}
            onResize={onResize}
            onScrollTo={scrollTo}
            {...{ selection, onSelectionChange, selectionStyle }}
          />
          {placeholder !== undefined && historyRows === 0 && screen.lines().every((line) => line === '') && (
            <Text {...part('placeholder', { color: 'text.muted', italic: true })}>{placeholder}</Text>
          )}
        </Box>
        {scrollbar && (
          <Scrollbar
            focused={isFocused}
            {...part('scrollbar')}
            offset={historyRows - scrollOffset}
            maxOffset={historyRows}
            viewport={screen.rows}
            onChange={(offset) => scrollTo(historyRows - offset)}
          />
        )}
      </Box>
    </Box>
  );
}
