export type { CursorShape } from '@tessera/engine';
export {
  type Accessibility,
  type AmbiguousWidth,
  type AriaRole,
  type AriaState,
  type BorderGlyphs,
  type BorderName,
  type BorderStyle,
  type BoxStyle,
  type CellAttribute,
  type Cells,
  type Clock,
  type ColorDepth,
  type ColorName,
  type ColorValue,
  type ContainerStyle,
  type DecodedText,
  type DecodeOptions,
  type DotKind,
  DotRaster,
  decodeBytes,
  defaultTokens,
  type ElementState,
  type Environment,
  type Identity,
  type ItemStyle,
  type KeyAlternates,
  type KeySpec,
  type KittyFlagName,
  kittyFlags,
  kittyModifiers,
  type Length,
  type LineTransform,
  type MeasureTextOptions,
  type MouseButton,
  measureText,
  mergeStyles,
  mixRgb,
  type OutputLine,
  OutputReader,
  type Overflow,
  offsetToShow,
  outputLines,
  type ParagraphStyle,
  type Point,
  parseKey,
  type ReadFileOptions,
  type ReadonlyCells,
  type Rect,
  type Rgb,
  type Role,
  readBytes,
  readDecodedFileSync,
  readTextFileSync,
  type Style,
  type StyledElement,
  type StyleResolver,
  type Surface,
  type SurfaceTextOptions,
  splitGraphemes,
  stripControls,
  styleText,
  type TerminalPicture,
  type TextEncoding,
  type TextStyle,
  type ThemeToken,
  toAnsi256,
  toRgb,
  type UnderlineStyle,
  type WindowSize,
  type WrapMode,
} from '@tessera/engine';
export type { TerminalColors } from './app/color-watcher.js';
export type { SixelLimits } from './app/graphics-state.js';
export type { AppProps, Instance, MouseMode, ScreenMode, SuspendTerminal, TerminalSuspension } from './app/instance.js';
export type { KittyKeyboardOptions, RenderMetrics, RenderOptions } from './app/options.js';
export type { ColorScheme } from './app/window-state.js';
export { Box, type BoxProps } from './components/box.js';
export { Canvas, type CanvasProps } from './components/canvas.js';
export { FocusScope, type FocusScopeProps } from './components/focus-scope.js';
export { KeymapProvider, type KeymapProviderProps } from './components/keymap-provider.js';
export { LayoutBoundary, type LayoutBoundaryProps } from './components/layout-boundary.js';
export { Newline, type NewlineProps } from './components/newline.js';
export { Portal, type PortalProps } from './components/portal.js';
export { Spacer } from './components/spacer.js';
export { Static, type StaticProps } from './components/static.js';
export { StyleScope, type StyleScopeProps, useStyledValue } from './components/style-scope.js';
export { Text, type TextProps } from './components/text.js';
export { Transform, type TransformProps } from './components/transform.js';
export type { DOMElement, ScrollOffsets } from './element/dom-element.js';
export type {
  BubblingEvent,
  DragEvent,
  FocusEvent,
  Interaction,
  MouseEvent,
  MouseHandlers,
  PasteEvent,
} from './element/handlers.js';
export { createKey, type Key } from './element/key.js';
export { type ElementMetrics, measureElement, readLines } from './element/measure-element.js';
export { explainImportError, type OptionalPackage } from './explain-import-error.js';
export { type ScrollAction, type ScrollActionsOptions, scrollActions } from './hooks/scroll-actions.js';
export {
  type ActionState,
  type ActiveBinding,
  useActionsBehind,
  useActiveBindings,
} from './hooks/use-active-bindings.js';
export { type AnimationResult, type UseAnimationOptions, useAnimation } from './hooks/use-animation.js';
export {
  useAmbiguousWidth,
  useApp,
  useExitSignal,
  useFlushUpdates,
  useIsScreenReaderEnabled,
  useSupportsColor,
  useSupportsLinks,
} from './hooks/use-app.js';
export { useBackgroundEffect } from './hooks/use-background-effect.js';
export {
  type BoxMetrics,
  type UseBoxMetricsResult,
  useBoundingRect,
  useBoxMetrics,
  useIsInView,
} from './hooks/use-box-metrics.js';
export { type Clipboard, type TextSelectionControls, useClipboard, useTextSelection } from './hooks/use-clipboard.js';
export { type AppClock, useClock } from './hooks/use-clock.js';
export { type CommandDefinition, useCommand, useCommands } from './hooks/use-command.js';
export { type CursorPosition, useCursor } from './hooks/use-cursor.js';
export { type CursorStyle, useCursorStyle } from './hooks/use-cursor-style.js';
export { useDetachedRender } from './hooks/use-detached-render.js';
export {
  type FocusControls,
  type UseFocusOptions,
  useFocus,
  useFocusManager,
  useFocusWithin,
} from './hooks/use-focus.js';
export { type UseInputOptions, useInput, usePaste } from './hooks/use-input.js';
export {
  type KeyAction,
  type UseKeymapOptions,
  useKeyMode,
  useKeymap,
} from './hooks/use-keymap.js';
export { useLatest } from './hooks/use-latest.js';
export { type DragState, type UseMouseOptions, useDrag, useHover, useMouse, usePress } from './hooks/use-mouse.js';
export { type NotifyOptions, useNotify } from './hooks/use-notify.js';
export { usePreservedState } from './hooks/use-preserved-state.js';
export { useReducedMotion } from './hooks/use-reduced-motion.js';
export { type ScreenControls, useScreen } from './hooks/use-screen.js';
export { type ScrollModel, type ScrollPosition, type UseScrollOptions, useScroll } from './hooks/use-scroll.js';
export { useScrollback, useScrollbackDelay } from './hooks/use-scrollback.js';
export { useStable } from './hooks/use-stable.js';
export {
  type StderrProps,
  type StdinProps,
  type StdoutProps,
  useStderr,
  useStdin,
  useStdout,
} from './hooks/use-streams.js';
export { type TerminalGraphics, useTerminalGraphics } from './hooks/use-terminal-graphics.js';
export { type UseTerminalProgressOptions, useTerminalProgress } from './hooks/use-terminal-progress.js';
export { type TextWidth, useTextWidth } from './hooks/use-text-width.js';
export { type TickInfo, useFrame, useInterval, useTick, useTimeout } from './hooks/use-timers.js';
export { useUnmount } from './hooks/use-unmount.js';
export { useVirtualSelection, type VirtualSelection } from './hooks/use-virtual-selection.js';
export {
  type MediaQuery,
  useColorScheme,
  useMediaQuery,
  useTerminalColors,
  useTerminalFocus,
  useTitle,
  useWindowSize,
} from './hooks/use-window.js';
/** @internal */
export * as internal from './internal.js';
export { render } from './render.js';
export { type RenderToStringOptions, renderToString } from './render-to-string.js';
export type { KeymapOverrides, Keys } from './services/keyboard/chords.js';
export type { Command } from './services/keyboard/command.js';
export { loadKeymap } from './services/keyboard/load-keymap.js';
export { wheelStep } from './services/mouse/wheel-step.js';
export type { UseScrollbackOptions } from './services/scrollback/scrollback-box.js';
export type { CellRange } from './services/selection/text-selection.js';
