export { RowViewport, type RowViewportProps } from './row-viewport.js';
export { Scrollbar, type ScrollbarOptions, type ScrollbarProps } from './scrollbar.js';
export { type ScrollProps, type ScrollState, useScrollProps } from './use-scroll-props.js';
export { useScrollerStyle } from './use-scroller-style.js';
export { type UseVirtualRowsOptions, useVirtualRows, type VirtualRows } from './use-virtual-rows.js';
export type { ViewRange } from './view-range.js';
