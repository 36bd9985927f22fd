export { ContextMenu, type ContextMenuProps } from './menu/context-menu.js';
export { Modal, type ModalProps } from './modal.js';
export { Overlay, type OverlayLayer, type OverlayProps } from './overlay.js';
export type { Placement } from './place.js';
export { Popover, type PopoverProps } from './popover.js';
export type { ToastOptions, ToastPlacement } from './toast/toast.js';
export { type Toaster, useToast } from './toast/use-toast.js';
export { Tooltip, type TooltipProps } from './tooltip.js';
