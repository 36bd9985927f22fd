export { Badge, type BadgeProps } from './badge.js';
export { formatKey } from './format-key.js';
export { Gauge, type GaugeProps } from './gauge.js';
export { type KeyHint, KeyHints, type KeyHintsProps } from './key-hints.js';
export { ProgressBar, type ProgressBarProps } from './progress-bar.js';
export { ShimmerText, type ShimmerTextProps } from './shimmer-text.js';
export { Spinner, type SpinnerProps } from './spinner.js';
export type { Status } from './status.js';
export { StatusBar, type StatusBarProps } from './status-bar.js';
