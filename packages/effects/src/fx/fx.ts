export { coalesce, dissolve, slideIn, slideOut, sweepIn, sweepOut } from './character-effects.js';
export {
  fadeFrom,
  fadeFromFg,
  fadeIn,
  fadeOut,
  fadeTo,
  fadeToFg,
  hslShift,
  hslShiftFg,
  term256Colors,
} from './color-effects.js';
export { effectFn, effectFnBuf } from './custom-effects.js';
export { offscreenBuffer, resizeArea, translate, translateBuf } from './geometry-effects.js';
export {
  consumeTick,
  neverComplete,
  parallel,
  pingPong,
  prolongEnd,
  prolongStart,
  repeat,
  repeating,
  sequence,
  sleep,
  timedNeverComplete,
  withDuration,
} from './timing-effects.js';
