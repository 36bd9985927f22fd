// What `packages/ink`, the test kit and the commands build on. It has to be the very code that the root entry point runs, so
// they cannot bundle a copy.
export {
  applySgr,
  BORDER_PARTS,
  BORDERS,
  Brush,
  cellLayout,
  clusterWidth,
  degrade,
  type ElementRules,
  elision,
  FrameScheduler,
  forEachRow,
  type Grid,
  type InputParser,
  InputSource,
  type InputStream,
  inspectTerminal,
  isShown,
  type Lines,
  layOut,
  markReshaped,
  NO_PEN,
  type NodeProps,
  nodeAt,
  type OutputStream,
  onProcessExit,
  ownText,
  type Pen,
  paintBox,
  paintElided,
  paintedLines,
  painterOf,
  paintInside,
  penChange,
  type Run,
  redirectConsole,
  resolvedStyleOf,
  type Screen,
  type Shaped,
  type Sink,
  StyledText,
  safeLink,
  screenPosition,
  shape,
  shapeString,
  spokenText,
  systemClock,
  TextBlock,
  type Tree,
  TreeNode,
  textOf,
  writeIfOpen,
} from '@tessera/engine';
export { App } from './app/app.js';
export { rememberColors } from './app/color-watcher.js';
export { resolveSettings } from './app/options.js';
export { isError } from './app/report-error.js';
export { type Runtime, useRuntime } from './app/runtime.js';
export { elementOf, NodeElement } from './element/node-element.js';
export { ScopeContext } from './hooks/contexts.js';
export { ADAPTED_BOX, ADAPTED_TEXT } from './host/element-types.js';
export { announceMount } from './render.js';
