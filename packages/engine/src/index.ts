export { mixRgb } from './color/color.js';
export { defaultTokens, type ThemeToken } from './color/default-tokens.js';
export { type ColorDepth, toAnsi256 } from './color/degrade.js';
export { brightness } from './color/palette.js';
export type { ColorName, ColorValue } from './color/parse-color.js';
export { type Rgb, toRgb } from './color/to-rgb.js';
export type { Point, Rect, WindowSize } from './grid/rect.js';
export * from './input/events.js';
export { type KeySpec, matchesKey, parseKey } from './input/key-spec.js';
export { MAX_PASTE_BYTES } from './input/paste-buffer.js';
export { layOut } from './layout/layout.js';
export { freeLayout, liveLayoutNodes } from './layout/yoga-node.js';
export type { CellAttribute, Cells, ReadonlyCells } from './paint/cells.js';
export { paintedText, takeFinished } from './paint/compose.js';
export { type DotKind, DotRaster } from './paint/dot-raster.js';
export {
  contentOrigin,
  holdsText,
  lineAround,
  type Selection,
  selectedText,
  viewportOf,
  wordAround,
} from './paint/selection.js';
export type { Surface, SurfaceTextOptions } from './paint/surface.js';
export type { TerminalPicture } from './pictures/picture.js';
export { Pictures } from './pictures/pictures.js';
export { type Clock, scheduleMicrotask, systemClock } from './schedule/clock.js';
export { FrameScheduler } from './schedule/frame-scheduler.js';
export { Ticker } from './schedule/ticker.js';
export { DeferredOutput } from './screen/deferred-output.js';
export { paintedLines, spokenText } from './screen/lines.js';
export { PlainScreen } from './screen/plain-screen.js';
export type { FrameMarks, Screen, Sink } from './screen/screen.js';
export { SwitchableScreen } from './screen/switchable-screen.js';
export { TranscriptScreen } from './screen/transcript-screen.js';
export type { BorderGlyphs, BorderName } from './style/borders.js';
export { styledElementOf } from './style/cascade.js';
export { mergeStyles } from './style/merge-styles.js';
export type * from './style/resolver.js';
export type * from './style/style.js';
export { type AskRewrap, createAskRewrap } from './terminal/ask-rewrap.js';
export { type Capabilities, detectCapabilities, type Environment } from './terminal/capabilities.js';
export { clipboardSequence, copyWithSystemTool } from './terminal/clipboard.js';
export { abandonDeadTerminal } from './terminal/device.js';
export { interceptWrites, isInvisible, redirectConsole } from './terminal/intercept.js';
export type { CursorShape, ModeValues } from './terminal/modes.js';
export { hasProgressBar, notificationSequence } from './terminal/notifications.js';
export { stopProcess, watchProcess } from './terminal/process-hooks.js';
export { Terminal, windowSize } from './terminal/terminal.js';
export type { OutputStream } from './terminal/writer.js';
export type { AmbiguousWidth } from './text/clusters.js';
export { type DecodedText, type DecodeOptions, decodeBytes, type TextEncoding } from './text/decode-text.js';
export { splitGraphemes } from './text/graphemes.js';
export { type MeasureTextOptions, measureText } from './text/measure-text.js';
export { type OutputLine, outputLines } from './text/output-lines.js';
export { OutputReader } from './text/output-reader.js';
export { type ReadFileOptions, readBytes, readDecodedFileSync, readTextFileSync } from './text/read-text-file.js';
export { stripControls } from './text/sequences.js';
export { styleText } from './text/style-text.js';
export type { LineTransform } from './text/text-block.js';
export type { WrapMode } from './text/wrap.js';
export type { Accessibility, AriaRole, AriaState } from './tree/accessibility.js';
export { marginAbove, marginBelow, Passage, setCut } from './tree/cut.js';
export { caretPosition, isInView, nodeAt, screenPosition } from './tree/geometry.js';
export { insertChild, removeChild, setProps, setState, setSuppressed, setText } from './tree/mutate.js';
export { clampScroll, offsetsToReveal, offsetToShow, setScroll } from './tree/scroll.js';
export { isOwnText } from './tree/text-content.js';
export { contains, isShown, type NodeKind, type NodeProps, Tree, TreeNode, type TreeObserver } from './tree/tree.js';
