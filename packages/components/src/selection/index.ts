export { type HighlightProps, useHighlight } from './use-highlight.js';
export {
  type MultiSelectionModel,
  type MultiSelectionProps,
  type UseMultiSelectionOptions,
  useMultiSelection,
} from './use-multi-selection.js';
export { type SelectionModel, type UseSelectionOptions, useSelection } from './use-selection.js';
