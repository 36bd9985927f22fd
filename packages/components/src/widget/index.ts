export { FocusMark, type FocusMarkProps } from './focus-mark.js';
export { FOCUS_MARK, type Marks, useMarks } from './marks.js';
export { useControlled } from './use-controlled.js';
export { type PartProps, useWidget, type Widget, type WidgetProps } from './use-widget.js';
