export { spansOfRange, type TextSpan } from './paint-row.js';
export { useMouseSelection } from './use-mouse-selection.js';
export { type TextView, type UseTextViewOptions, useTextView } from './use-text-view.js';
