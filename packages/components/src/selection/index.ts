export { type SelectionModel, type UseSelectionOptions, useSelection } from './use-selection.js';
