export { FocusMark, type FocusMarkProps } from './focus-mark.js';
export { useControlled } from './use-controlled.js';
export { FOCUS_MARK, type PartProps, useWidget, type Widget, type WidgetProps } from './use-widget.js';
