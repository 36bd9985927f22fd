export {
  type AnimationResult,
  type BoxMetrics,
  type CursorPosition,
  type ElementMetrics,
  type KittyFlagName,
  type KittyKeyboardOptions,
  kittyFlags,
  kittyModifiers,
  measureElement,
  type NewlineProps,
  type StderrProps,
  type StdinProps,
  type StdoutProps,
  type SuspendTerminal,
  type TerminalSuspension,
  type TransformProps,
  type UseBoxMetricsResult,
  useIsScreenReaderEnabled,
  type WindowSize,
} from '@tessera/react';
export type { Instance, RenderOptions } from './app/options.js';
export { Box, type BoxProps } from './components/box.js';
export { Newline } from './components/newline.js';
export { Spacer } from './components/spacer.js';
export { Static, type StaticProps } from './components/static.js';
export { Text, type TextProps } from './components/text.js';
export { Transform } from './components/transform.js';
export type { DOMElement } from './elements/dom-element.js';
export { useAnimation } from './hooks/use-animation.js';
export { type AppProps, useApp, useStderr, useStdin, useStdout } from './hooks/use-app.js';
export { useBoxMetrics } from './hooks/use-box-metrics.js';
export { useCursor } from './hooks/use-cursor.js';
export { useFocus, useFocusManager } from './hooks/use-focus.js';
export { useInput, usePaste } from './hooks/use-input.js';
export { useWindowSize } from './hooks/use-window-size.js';
export type { Key } from './input/key.js';
export { render } from './render.js';
export { type RenderToStringOptions, renderToString } from './render-to-string.js';
