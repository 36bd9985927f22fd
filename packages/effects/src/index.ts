export { Effect, type EffectProps } from './effect.js';
export { EffectTimeline, type EffectTimelineProps } from './effect-timeline.js';
export type { CellEffect, EffectPart, Timing } from './fx/cell-effect.js';
export { type CellFilter, cellFilter, type Margin } from './fx/cell-filter.js';
export type { Direction, SweepOptions } from './fx/character-effects.js';
export type { Layers } from './fx/color-effects.js';
export type { EffectFrame } from './fx/custom-effects.js';
/** The effects, and the ways to time and combine them. */
export * as fx from './fx/fx.js';
export type { AreaSize, BufferMove } from './fx/geometry-effects.js';
export type { HslShift } from './fx/hsl.js';
export type { RepeatLimit } from './fx/timing-effects.js';
export { type Easing, type EasingFunction, type EasingName, easings } from './motion/easing.js';
export { type UseSpringOptions, useSpring } from './motion/use-spring.js';
export { type UseTweenOptions, useTween } from './motion/use-tween.js';
export { Transition, type TransitionProps } from './transition.js';
