export { ContextMenu, type ContextMenuProps } from './context-menu.js';
export { Modal, type ModalProps } from './modal.js';
export { MultiSelect, type MultiSelectProps } from './multi-select.js';
export type { Placement } from './place.js';
export { Popover, type PopoverProps } from './popover.js';
export { Select, type SelectProps } from './select.js';
export type { ToastOptions, ToastPlacement } from './toast.js';
export { Tooltip, type TooltipProps } from './tooltip.js';
export { type Toaster, useToast } from './use-toast.js';
