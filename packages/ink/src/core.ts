// The parts of the root entry point that are not its API.
import { internal } from '@tessera/react';

export const {
  ADAPTED_BOX,
  ADAPTED_TEXT,
  App,
  announceMount,
  applySgr,
  BORDER_PARTS,
  BORDERS,
  Brush,
  cellLayout,
  clusterWidth,
  degrade,
  elementOf,
  elision,
  forEachRow,
  InputSource,
  isError,
  isShown,
  layOut,
  markReshaped,
  NO_PEN,
  NodeElement,
  onProcessExit,
  ownText,
  paintBox,
  paintElided,
  paintedLines,
  painterOf,
  paintInside,
  penChange,
  redirectConsole,
  resolvedStyleOf,
  resolveSettings,
  ScopeContext,
  safeLink,
  shape,
  shapeString,
  spokenText,
  systemClock,
  TextBlock,
  TreeNode,
  textOf,
  useRuntime,
  writeIfOpen,
} = internal;

export type App = internal.App;
export type Brush = internal.Brush;
export type ElementRules = internal.ElementRules;
export type Grid = internal.Grid;
export type InputParser = internal.InputParser;
export type InputStream = internal.InputStream;
export type Lines = internal.Lines;
export type NodeProps = internal.NodeProps;
export type OutputStream = internal.OutputStream;
export type Pen = internal.Pen;
export type Run = internal.Run;
export type Runtime = internal.Runtime;
export type Screen = internal.Screen;
export type Shaped = internal.Shaped;
export type Sink = internal.Sink;
export type TextBlock = internal.TextBlock;
export type Tree = internal.Tree;
export type TreeNode = internal.TreeNode;
