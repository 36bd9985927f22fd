export { Badge, type BadgeProps } from './badge.js';
export type { Status } from './status.js';
