// Code that several packages need and that is not API. Each entry point bundles its own copy of what it uses, so nothing
// here may keep state in a module.

export {
  addDays,
  addMonths,
  checkDay,
  dayFrom,
  daysInMonth,
  FIRST_DAY,
  isDay,
  LAST_DAY,
  localDay,
  placeInWeek,
  startOfMonth,
} from './calendar-day.js';
export { clamp, clampUnit } from './clamp.js';
export { DayFormat, type DayReading } from './day-format.js';
export { anchorPath, FileWatcher } from './file-watcher.js';
export { findCommand } from './find-command.js';
export { findPlace } from './find-place.js';
export { guessedEncoding } from './guessed-encoding.js';
export { isRemoteStream } from './is-remote-stream.js';
export {
  fillView,
  type HeldRow,
  holdRow,
  type ItemHeights,
  type ItemRow,
  rewrappedRow,
  rowAt,
  totalHeight,
} from './item-window.js';
export { lazyPattern } from './lazy-pattern.js';
export * from './line-breaks.js';
export { isCaseSensitive, literalPattern } from './literal-search.js';
export { loadPackage } from './load-package.js';
export { type CreateXterm, loadXterm } from './load-xterm.js';
export { jsRuntime, platform } from './platform.js';
export { resolveCommand, runCommand, startCommand } from './start-command.js';
export { sum } from './sum.js';
export { TERMINAL_VARIABLES } from './terminal-variables.js';
export { MAX_TIMER_DELAY } from './timer-limit.js';
export { toError } from './to-error.js';
export { checkSource, type Tessera, tesseraOf, vendoredRange, vendorTessera } from './vendor-tessera.js';
export { splitCommandLine } from './windows-command-line.js';
