export { type HighlightProps, useHighlight } from './use-highlight.js';
export { type SelectionModel, type UseSelectionOptions, useSelection } from './use-selection.js';
