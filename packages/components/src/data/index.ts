export { List, type ListItemState, type ListProps } from './list.js';
export type { ListItem } from './list-item.js';
export type { RowsProps, ViewRange } from './use-rows.js';
