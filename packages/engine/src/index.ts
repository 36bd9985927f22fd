export { onExit as onProcessExit } from 'signal-exit';
export { mixRgb, toHexString } from './color/color.js';
export { defaultTokens, type ThemeToken, type TokenColors } from './color/default-tokens.js';
export { type ColorDepth, degrade, toAnsi256 } from './color/degrade.js';
export { deriveTokens } from './color/derive-tokens.js';
export { brightness, type ReportedColors } from './color/palette.js';
export type { ColorName, ColorValue } from './color/parse-color.js';
export { type Rgb, toRgb } from './color/to-rgb.js';
export { Brush } from './grid/brush.js';
export * as cellLayout from './grid/cell.js';
export type { Grid } from './grid/grid.js';
export type { Point, Rect, WindowSize } from './grid/rect.js';
export * from './input/events.js';
export type { InputParser } from './input/input-parser.js';
export { type KeySpec, matchesKey, parseKey } from './input/key-spec.js';
export { MAX_PASTE_BYTES } from './input/paste-buffer.js';
export { layOut } from './layout/layout.js';
export { nestingError } from './layout/nesting.js';
export { freeLayout, liveLayoutNodes } from './layout/yoga-node.js';
export type { CellAttribute, Cells, ReadonlyCells } from './paint/cells.js';
export { forEachRow, paintedText, painterOf, takeFinished } from './paint/compose.js';
export { type DotKind, DotRaster } from './paint/dot-raster.js';
export { paintBox, paintInside } from './paint/paint.js';
export { paintElided } from './paint/paint-text.js';
export {
  contentOrigin,
  holdsText,
  lineAround,
  rowAround,
  type Selection,
  selectedText,
  viewportOf,
  wordAround,
} from './paint/selection.js';
export type { Surface, SurfaceTextOptions } from './paint/surface.js';
export { choosePictureProtocol, type PictureProtocol } from './pictures/choose-protocol.js';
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
export { BORDER_PARTS, BORDERS } from './style/borders.js';
export { styledElementOf } from './style/cascade.js';
export { mergeStyles } from './style/merge-styles.js';
export { resolvedStyleOf } from './style/resolve.js';
export type * from './style/resolver.js';
export type * from './style/style.js';
export { noteColor } from './terminal/answers.js';
export { type AskRewrap, createAskRewrap } from './terminal/ask-rewrap.js';
export { askTmux, TMUX_SEQUENCE_BYTES, type TmuxFacts } from './terminal/ask-tmux.js';
export { type Capabilities, detectCapabilities, type Environment } from './terminal/capabilities.js';
export { copyWithSystemTool } from './terminal/clipboard.js';
export { clipboardSequence } from './terminal/clipboard-sequence.js';
export { borrowConsole, joinConsoleToStreams, redirectConsole } from './terminal/console.js';
export { abandonDeadTerminal } from './terminal/device.js';
export { type TerminalIdentity, UNKNOWN_TERMINAL } from './terminal/identify.js';
export { InputSource, type InputStream } from './terminal/input-source.js';
export { inspectTerminal } from './terminal/inspect.js';
export { interceptWrites, isInvisible } from './terminal/intercept.js';
export { TMUX } from './terminal/known-terminals.js';
export type { CursorShape, ModeValues } from './terminal/modes.js';
export { hasProgressBar, notificationSequence } from './terminal/notifications.js';
export { stopProcess, watchProcess } from './terminal/process-hooks.js';
export type { CreateInput } from './terminal/terminal.js';
export { Terminal, windowSize } from './terminal/terminal.js';
export { isMinttyWithoutConsole, NO_CONSOLE_MESSAGE } from './terminal/windows-console.js';
export type { OutputStream } from './terminal/writer.js';
export { writeIfOpen } from './terminal/writer.js';
export type { AmbiguousWidth } from './text/clusters.js';
export { clusterWidth } from './text/clusters.js';
export { type DecodedText, type DecodeOptions, decodeBytes, type TextEncoding } from './text/decode-text.js';
export { splitGraphemes } from './text/graphemes.js';
export { type MeasureTextOptions, measureText } from './text/measure-text.js';
export { type OutputLine, outputLines } from './text/output-lines.js';
export { OutputReader } from './text/output-reader.js';
export { NO_PEN, type Pen, safeLink } from './text/pen.js';
export { type ReadFileOptions, readBytes, readDecodedFileSync, readTextFileSync } from './text/read-text-file.js';
export { stripControls } from './text/sequences.js';
export { applySgr } from './text/sgr.js';
export { shape, shapeString } from './text/shape.js';
export { type Run, type Shaped, textOf } from './text/shaped.js';
export { styleText } from './text/style-text.js';
export { StyledText } from './text/styled-text.js';
export type { LineTransform } from './text/text-block.js';
export { TextBlock } from './text/text-block.js';
export { penChange } from './text/to-ansi.js';
export type { WrapMode } from './text/wrap.js';
export { elision, type Lines } from './text/wrap.js';
export type { Accessibility, AriaRole, AriaState, Role } from './tree/accessibility.js';
export { marginAbove, marginBelow, Passage, setCut } from './tree/cut.js';
export { caretPosition, isInView, nodeAt, screenPosition, spanRect } from './tree/geometry.js';
export {
  insertChild,
  markReshaped,
  removeChild,
  repaintAll,
  setProps,
  setState,
  setSuppressed,
  setText,
} from './tree/mutate.js';
export { clampScroll, offsetsToReveal, offsetToShow, setScroll } from './tree/scroll.js';
export { isOwnText, ownText } from './tree/text-content.js';
export type { ElementRules } from './tree/tree.js';
export { contains, isShown, type NodeKind, type NodeProps, Tree, TreeNode, type TreeObserver } from './tree/tree.js';
